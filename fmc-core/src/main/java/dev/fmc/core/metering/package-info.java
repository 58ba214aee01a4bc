/** The meter that holds an operation to its limits. */
package dev.fmc.core.metering;
