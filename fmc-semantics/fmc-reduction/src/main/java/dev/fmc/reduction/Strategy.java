package dev.fmc.reduction;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A way to choose the next redex, for {@link Reducer#reduce}. Immutable: it makes the same choices in every trace. */
public final class Strategy {
    private static final Strategy NORMAL_ORDER = new Strategy("normal order", () -> count -> 0);
    private static final Strategy INNERMOST = new Strategy("innermost", () -> count -> count - 1);

    private final String name;
    private final Supplier<IntUnaryOperator> choosers;

    private Strategy(String name, Supplier<IntUnaryOperator> choosers) {
        this.name = name;
        this.choosers = choosers;
    }

    /** The first of {@link Reducer#redexes}: leftmost on the spine, before any argument. It finds any β- or βδ-normal form. */
    public static Strategy normalOrder() {
        return NORMAL_ORDER;
    }

    /** The last of {@link Reducer#redexes}, which contains no other. It may loop in an argument that is not needed. */
    public static Strategy innermost() {
        return INNERMOST;
    }

    /** Any redex, each as likely as the others, by a generator with this seed. */
    public static Strategy random(long seed) {
        // Random is the same on every JVM, but its first values are alike for seeds that are alike.
        return new Strategy("random with seed " + seed, () -> new Random(seed * 0x9E3779B97F4A7C15L)::nextInt);
    }

    /** For one trace: from the number of redexes to the index of the chosen one. */
    IntUnaryOperator chooser() {
        return choosers.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Strategy that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
