package dev.fmc.core.collections;

import dev.fmc.core.metering.Sizes;
import org.jspecify.annotations.Nullable;

/** Two objects, compared by identity: the key under which a comparison of shared structure is remembered. */
public final class IdentityPair {
    private final Object left;
    private final Object right;

    public IdentityPair(Object left, Object right) {
        this.left = left;
        this.right = right;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IdentityPair that && left == that.left && right == that.right;
    }

    @Override
    public int hashCode() {
        return Sizes.mix(System.identityHashCode(left), System.identityHashCode(right));
    }
}
