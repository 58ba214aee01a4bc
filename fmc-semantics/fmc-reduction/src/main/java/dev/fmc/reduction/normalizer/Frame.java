package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** The {@code M} of a call {@code x.M}, which runs when {@code x} has ended. */
final class Frame {
    final Node code;
    final Env env;
    final @Nullable Frame outer;

    Frame(Node code, Env env, @Nullable Frame outer) {
        this.code = code;
        this.env = env;
        this.outer = outer;
    }
}
