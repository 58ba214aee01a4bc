package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** The {@code M} of a call {@code x.M}, which runs when {@code x} has ended. */
final class Continuation {
    final Node code;
    final Environment env;
    final @Nullable Continuation outer;

    Continuation(Node code, Environment env, @Nullable Continuation outer) {
        this.code = code;
        this.env = env;
        this.outer = outer;
    }
}
