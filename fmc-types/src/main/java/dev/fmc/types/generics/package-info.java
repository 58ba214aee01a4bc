/**
 * Turns a script with generics into one without.
 *
 * <p>{@code GroupSolver} finds a {@code Typing} for each definition, callees first, in which fresh base types are
 * variables. {@code Instances} then substitutes for them, from the definitions that are kept down to the prelude. Nothing
 * here is trusted: the kernel checks the script that comes out.
 */
package dev.fmc.types.generics;
