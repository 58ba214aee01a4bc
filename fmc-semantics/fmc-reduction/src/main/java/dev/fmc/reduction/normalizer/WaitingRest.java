package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** The {@code M} of a call {@code x.M}, which runs when {@code x} has ended. */
final class WaitingRest {
    final Node code;
    final ThunkScope env;
    final @Nullable WaitingRest outer;

    WaitingRest(Node code, ThunkScope env, @Nullable WaitingRest outer) {
        this.code = code;
        this.env = env;
        this.outer = outer;
    }
}
