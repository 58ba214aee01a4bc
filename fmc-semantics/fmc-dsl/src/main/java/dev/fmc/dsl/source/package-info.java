/**
 * The paper's λ-calculus with effects, and its encodings in the Functional Machine Calculus.
 *
 * <p>Build a {@link dev.fmc.dsl.source.SourceTerm} or read one with a {@link dev.fmc.dsl.source.SourceParser}, and
 * translate it with a {@link dev.fmc.dsl.source.SourceEncoding}. Call-by-name is the embedding of plain λ-terms and
 * simple types, which {@link dev.fmc.dsl.source.SourceDecoding} inverts.
 */
package dev.fmc.dsl.source;
