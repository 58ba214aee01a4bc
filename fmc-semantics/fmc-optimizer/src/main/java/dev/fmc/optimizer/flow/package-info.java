/** Residual code as a flow of values, in which nothing yet says which values have names. */
@NullMarked
package dev.fmc.optimizer.flow;

import org.jspecify.annotations.NullMarked;
