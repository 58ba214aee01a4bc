/**
 * Property-based testing of the Functional Machine Calculus, on jqwik.
 *
 * <p>{@link dev.fmc.laws.FmcDomain} gives {@code @ForAll} parameters their samples, and {@link
 * dev.fmc.laws.Generators} says what those are made of. A {@link dev.fmc.laws.Law} is a statement with its samples:
 * {@link dev.fmc.laws.Laws} lists the paper's, and {@link dev.fmc.laws.Contracts} has those for a host's own code.
 */
package dev.fmc.laws;
