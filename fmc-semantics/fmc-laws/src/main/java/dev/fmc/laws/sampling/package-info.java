/**
 * Draws, shrinks and enumerates terms. It relies on {@code dev.fmc.core} alone, so that a fault in the checker, the
 * machine or reduction cannot hide the samples that would show it.
 *
 * <p>The code here recurses on the nesting of samples and types, which {@link dev.fmc.laws.sampling.Palette#DEEPEST}
 * bounds, and never on their length.
 */
package dev.fmc.laws.sampling;
