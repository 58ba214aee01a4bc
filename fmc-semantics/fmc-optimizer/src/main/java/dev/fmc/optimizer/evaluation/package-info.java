/** The partial evaluator, which runs a typed program on unknown values and records what it cannot do now. */
@NullMarked
package dev.fmc.optimizer.evaluation;

import org.jspecify.annotations.NullMarked;
