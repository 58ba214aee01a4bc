package dev.fmc.types.solver;

/**
 * A proof that the constraints have no solution, which propagation alone did not find.
 *
 * @param why the guesses on which it rests
 * @param binder the binder of a variable that it concerns
 */
record Refutation(Reason why, int binder) {}
