package dev.fmc.core;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A value of a base type. Hosts make their own with a {@link Carrier}. Two are equal when their values are, and their
 * carriers have one name and one class.
 */
public final class Literal implements Constant {
    /** {@code true}. */
    public static final Literal TRUE = of(true);
    /** {@code false}. */
    public static final Literal FALSE = of(false);

    private final Carrier<?> carrier;
    private final Object value;
    /** 0 until it is asked for. Every action that holds a literal asks, and a large value is slow to hash. */
    private int hash;

    Literal(Carrier<?> carrier, Object value) {
        this.carrier = carrier;
        this.value = value;
    }

    /** An integer. */
    public static Literal of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** An integer of any size. */
    public static Literal of(BigInteger value) {
        return Carrier.INTEGER.literal(value);
    }

    /** A boolean. */
    public static Literal of(boolean value) {
        return Carrier.BOOLEAN.literal(value);
    }

    /** The base type. */
    public BaseType type() {
        return carrier.type();
    }

    /** The carrier that made this literal. */
    public Carrier<?> carrier() {
        return carrier;
    }

    /** The Java value: a {@code BigInteger} for {@code Z}, a {@code Boolean} for {@code B}. */
    public Object value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Literal that && carrier.agreesWith(that.carrier) && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = value.hashCode();
            hash = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return carrier.spell(value);
    }
}
