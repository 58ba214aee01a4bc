/**
 * Samples as lists of named actions, and the edits that shrink them. This and the packages that write such lists rely
 * on no engine, so that a fault in the checker, the machine or reduction cannot hide the samples that would show it.
 *
 * <p>They recurse on the nesting of samples and types, which {@link dev.fmc.laws.drafts.SamplePalette#DEEPEST} bounds,
 * and never on their length.
 */
package dev.fmc.laws.drafts;
