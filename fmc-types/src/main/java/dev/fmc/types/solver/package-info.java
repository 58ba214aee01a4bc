/**
 * The constraint solver behind inference. It knows types and stacks, and nothing of terms.
 *
 * <p>A type under construction is a {@link dev.fmc.types.solver.PartialType}. An arrow has, on each location, a
 * {@code Span} of two {@link dev.fmc.types.solver.Row}s: lists of shapes, top first, whose bottom may be unknown.
 * Beside equations there is one constraint, the {@code FrameConstraint} of the variable rule. Propagation loses no solution, so
 * a conflict that rests on no guess proves that there is no type. What propagation leaves open, the
 * {@link dev.fmc.types.solver.ArrowSearch} guesses. Nothing here is trusted: the kernel checks every answer.
 */
package dev.fmc.types.solver;
