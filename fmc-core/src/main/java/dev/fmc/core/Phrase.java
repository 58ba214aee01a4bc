package dev.fmc.core;

/** Whatever a {@link TermBuilder} can push or call: a term, another chain, a lambda-bound variable or a constant. */
public sealed interface Phrase permits Term, TermBuilder, Variable, Constant {}
