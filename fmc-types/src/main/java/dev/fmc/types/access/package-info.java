/** The way from this module's other packages to what its API keeps from users. */
package dev.fmc.types.access;
