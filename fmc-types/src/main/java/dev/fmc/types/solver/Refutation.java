package dev.fmc.types.solver;

import dev.fmc.core.Location;
import org.jspecify.annotations.Nullable;

/**
 * A proof that the constraints have no solution, which propagation alone did not find.
 *
 * @param why the guesses on which it rests
 * @param binder the binder of a variable that it concerns
 * @param uneven the location whose heights do not add up; null if a type contains itself
 */
record Refutation(Reason why, int binder, @Nullable Location uneven) {}
