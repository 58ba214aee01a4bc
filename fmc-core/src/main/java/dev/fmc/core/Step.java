package dev.fmc.core;

import org.jspecify.annotations.Nullable;

/** One link in the chain of a {@link TermBuilder}. */
sealed interface Step {
    /** Calls the variable with this name. */
    record Name(String name) implements Step {}

    /** Runs a phrase, whose binders end with it. */
    record Call(Phrase phrase) implements Step {}

    record Push(Location location, Phrase argument) implements Step {}

    /** Binds the key, a name or a {@link Variable}, to the end of the chain. */
    record Pop(Location location, Object key, @Nullable Type annotation) implements Step {}
}
