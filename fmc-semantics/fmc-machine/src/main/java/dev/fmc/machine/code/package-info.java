/**
 * Terms and scripts as they are prepared for running: instructions, and the values and environments that they work on.
 */
package dev.fmc.machine.code;
