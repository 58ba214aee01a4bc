package dev.fmc.measure;

import org.jspecify.annotations.Nullable;

/**
 * How two elements of a domain compare in its pointwise order. Immutable.
 *
 * <p>A functional with a function input has infinitely many inputs, of which some are tried. So {@code false} below is
 * always a proof, and {@code true} is one when the comparison {@linkplain #isExact() is exact}.
 */
public final class FunctionalOrder {
    private final boolean atMost;
    private final boolean atLeast;
    private final boolean exact;

    FunctionalOrder(boolean atMost, boolean atLeast, boolean exact) {
        this.atMost = atMost;
        this.atLeast = atLeast;
        this.exact = exact;
    }

    /** Whether left ≤ right on every input tried. */
    public boolean isAtMost() {
        return atMost;
    }

    /** Whether left ≥ right on every input tried. */
    public boolean isAtLeast() {
        return atLeast;
    }

    /** Whether left = right on every input tried. */
    public boolean isEqual() {
        return atMost && atLeast;
    }

    /** Whether no further input could change the answer. */
    public boolean isExact() {
        return exact;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionalOrder that
                && atMost == that.atMost
                && atLeast == that.atLeast
                && exact == that.exact;
    }

    @Override
    public int hashCode() {
        return (atMost ? 4 : 0) + (atLeast ? 2 : 0) + (exact ? 1 : 0);
    }

    /** One of "equal", "less", "greater" and "incomparable", followed by "on the inputs tried" unless it is exact. */
    @Override
    public String toString() {
        String order = isEqual() ? "equal" : atMost ? "less" : atLeast ? "greater" : "incomparable";
        return exact ? order : order + " on the inputs tried";
    }
}
