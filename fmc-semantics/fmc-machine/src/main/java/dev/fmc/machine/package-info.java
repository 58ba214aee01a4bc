/**
 * The functional abstract machine. Start at {@link dev.fmc.machine.Machine}, which runs a term from a {@link
 * dev.fmc.machine.Memory}; {@link dev.fmc.machine.State} is the paper's definition, one step at a time.
 */
package dev.fmc.machine;
