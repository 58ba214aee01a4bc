package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import io.vavr.control.Option;
import java.util.EnumMap;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on the work and size of one operation, and an optional listener to its progress. Immutable.
 *
 * <p>The defaults admit terms of a million actions, and end a runaway within seconds in a 512 MB heap.
 */
public final class Limits {
    private static final Limits NONE = new Limits(new EnumMap<>(Limit.class), null);
    private static final Limits DEFAULTS = NONE.withWork(100_000_000)
            .withSize(4_000_000)
            .withIntegerBits(1 << 20)
            .withTextLength(50_000_000)
            .withSearch(200_000)
            .withDisplaySize(2_000);

    private final EnumMap<Limit, Long> bounds;
    private final @Nullable LongConsumer progress;

    private Limits(EnumMap<Limit, Long> bounds, @Nullable LongConsumer progress) {
        this.bounds = bounds;
        this.progress = progress;
    }

    /** The limits that apply unless others are given. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** No bounds. Operations still stop when their thread is interrupted. */
    public static Limits none() {
        return NONE;
    }

    /** Sets {@link Limit#WORK}. */
    public Limits withWork(long units) {
        return with(Limit.WORK, units);
    }

    /** Sets {@link Limit#SIZE}. */
    public Limits withSize(long actions) {
        return with(Limit.SIZE, actions);
    }

    /** Sets {@link Limit#INTEGER_BITS}. */
    public Limits withIntegerBits(long bits) {
        return with(Limit.INTEGER_BITS, bits);
    }

    /** Sets {@link Limit#TEXT_LENGTH}. */
    public Limits withTextLength(long characters) {
        return with(Limit.TEXT_LENGTH, characters);
    }

    /** Sets {@link Limit#SEARCH}. */
    public Limits withSearch(long effort) {
        return with(Limit.SEARCH, effort);
    }

    /** Sets {@link Limit#DISPLAY_SIZE}. */
    public Limits withDisplaySize(long actions) {
        return with(Limit.DISPLAY_SIZE, actions);
    }

    /**
     * Tells the listener the work done so far, about every 65,000 units, on the thread of the operation. An exception
     * that it throws reaches the operation's caller.
     */
    public Limits withProgress(LongConsumer listener) {
        return new Limits(bounds, requireNonNull(listener, "listener"));
    }

    /** The bound on this limit; {@link Long#MAX_VALUE} if there is none. */
    public long bound(Limit limit) {
        return bounds.getOrDefault(requireNonNull(limit, "limit"), Long.MAX_VALUE);
    }

    /** The progress listener, if there is one. */
    public Option<LongConsumer> progress() {
        return Option.of(progress);
    }

    private Limits with(Limit limit, long bound) {
        if (bound < 0) {
            throw new IllegalArgumentException("a limit cannot be negative: " + bound);
        }
        EnumMap<Limit, Long> changed = new EnumMap<>(bounds);
        changed.compute(limit, (same, old) -> bound == Long.MAX_VALUE ? null : bound);
        return new Limits(changed, progress);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits that && bounds.equals(that.bounds) && Objects.equals(progress, that.progress);
    }

    @Override
    public int hashCode() {
        return bounds.hashCode();
    }

    @Override
    public String toString() {
        return "Limits" + bounds;
    }
}
