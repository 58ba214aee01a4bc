/** Turns a flow of values back into actions, naming a value only where a stack cannot deliver it. */
@NullMarked
package dev.fmc.optimizer.scheduling;

import org.jspecify.annotations.NullMarked;
