/** Checked scripts, as the front door, the optimiser and the compiler see them. */
package dev.fmc.types.script;
