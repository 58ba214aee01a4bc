/** The entry points: rounds of evaluation, each checked by the kernel and held to the bound on size. */
@NullMarked
package dev.fmc.optimizer.rounds;

import org.jspecify.annotations.NullMarked;
