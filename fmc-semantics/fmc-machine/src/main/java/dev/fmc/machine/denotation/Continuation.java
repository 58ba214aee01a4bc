package dev.fmc.machine.denotation;

import dev.fmc.core.metering.Sizes;
import org.jspecify.annotations.Nullable;

/** The Kleisli composite of what binds have left to do, innermost first. The unit η is null. */
final class Continuation {
    final StackTransformer next;
    final long depth;
    final @Nullable Continuation after;
    final int length;
    final int hash;

    Continuation(StackTransformer next, long depth, @Nullable Continuation after) {
        this.next = next;
        this.depth = depth;
        this.after = after;
        this.length = after == null ? 1 : after.length + 1;
        this.hash = Sizes.mix(Sizes.mix(hash(after), next.hash), Long.hashCode(depth));
    }

    static int hash(@Nullable Continuation continuation) {
        return continuation == null ? 0 : continuation.hash;
    }
}
