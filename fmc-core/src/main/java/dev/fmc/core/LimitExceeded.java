package dev.fmc.core;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An operation stopped at one of its {@link Limits}, or because its thread was interrupted. */
public final class LimitExceeded implements Failure {
    /** What a {@code BigInteger} can hold. */
    private static final long MOST_BITS = Integer.MAX_VALUE;

    private final Limit limit;
    private final long bound;

    private LimitExceeded(Limit limit, long bound) {
        this.limit = limit;
        this.bound = bound;
    }

    /** The failure of an operation that ran within {@code limits} and reached {@code limit}. */
    public static LimitExceeded of(Limit limit, Limits limits) {
        long bound = limits.bound(limit);
        return new LimitExceeded(limit, limit == Limit.INTEGER_BITS ? Math.min(bound, MOST_BITS) : bound);
    }

    /** Which limit was reached. */
    public Limit limit() {
        return limit;
    }

    /** The bound that was in force; {@link Long#MAX_VALUE} for an interruption, which has none. */
    public long bound() {
        return bound;
    }

    @Override
    public String message() {
        return switch (limit) {
            case WORK -> advice("work", "withWork");
            case SIZE -> advice("size", "withSize");
            case INTEGER_BITS ->
                bound < MOST_BITS
                        ? advice("integer bits", "withIntegerBits")
                        : String.format(
                                Locale.ROOT,
                                "the integer bits limit of %,d was exceeded; no BigInteger holds more",
                                bound);
            case TEXT_LENGTH -> advice("text length", "withTextLength");
            case SEARCH -> advice("search", "withSearch");
            case DISPLAY_SIZE -> advice("display size", "withDisplaySize");
            case INTERRUPT -> "stopped because the thread was interrupted";
        };
    }

    private String advice(String name, String setter) {
        return String.format(
                Locale.ROOT, "the %s limit of %,d was exceeded; raise it with Limits.%s", name, bound, setter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LimitExceeded that && limit == that.limit && bound == that.bound;
    }

    @Override
    public int hashCode() {
        return 31 * limit.hashCode() + Long.hashCode(bound);
    }

    @Override
    public String toString() {
        return message();
    }
}
