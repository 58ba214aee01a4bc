/** The fast machine, which binds variables in environments. Start at {@link dev.fmc.machine.engine.Runner}. */
package dev.fmc.machine.engine;
