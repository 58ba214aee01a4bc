package dev.fmc.machine.denotation;

import dev.fmc.core.metering.Sizes;
import org.jspecify.annotations.Nullable;

/** A stack of elements of D that is not empty. The empty stack is null. */
final class DomainStack {
    final StackTransformer top;
    final @Nullable DomainStack below;
    final int hash;

    DomainStack(@Nullable DomainStack below, StackTransformer top) {
        this.top = top;
        this.below = below;
        this.hash = Sizes.mix(hash(below), top.hash);
    }

    static int hash(@Nullable DomainStack stack) {
        return stack == null ? 0 : stack.hash;
    }
}
