/**
 * The simply typed λ-calculus with tuples and patterns, and its translations from and to the FMC.
 *
 * <p>Products are strict, as in the paper: they are associative and have the empty product as their unit, so
 * {@code ((a, b), c)} and {@code (a, b, c)} have one type and are equal.
 */
package dev.fmc.ccc.lambda;
