package dev.fmc.machine.denotation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms and with a positive denominator. Immutable. */
public final class Rational implements Comparable<Rational> {
    /** 0. */
    public static final Rational ZERO = of(0, 1);
    /** 1. */
    public static final Rational ONE = of(1, 1);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** As {@link #of(BigInteger, BigInteger)}. */
    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** A whole number. */
    public static Rational of(BigInteger integer) {
        return of(integer, BigInteger.ONE);
    }

    /**
     * The quotient of two integers.
     *
     * @throws IllegalArgumentException if the denominator is 0
     */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new IllegalArgumentException("a denominator cannot be 0");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        return new Rational(numerator.divide(common), denominator.divide(common));
    }

    /** The numerator, which carries the sign. */
    public BigInteger numerator() {
        return numerator;
    }

    /** The denominator, which is positive. */
    public BigInteger denominator() {
        return denominator;
    }

    /** The sum. */
    public Rational plus(Rational other) {
        BigInteger common = denominator.gcd(other.denominator);
        BigInteger scale = other.denominator.divide(common);
        BigInteger sum = numerator.multiply(scale).add(other.numerator.multiply(denominator.divide(common)));
        return of(sum, denominator.multiply(scale));
    }

    /** The difference. */
    public Rational minus(Rational other) {
        return plus(new Rational(other.numerator.negate(), other.denominator));
    }

    /** The product. */
    public Rational times(Rational other) {
        // Cancelling crosswise leaves lowest terms, and is cheap when one factor is small.
        BigInteger a = numerator.gcd(other.denominator);
        BigInteger b = other.numerator.gcd(denominator);
        return new Rational(
                numerator.divide(a).multiply(other.numerator.divide(b)),
                denominator.divide(b).multiply(other.denominator.divide(a)));
    }

    /**
     * The quotient.
     *
     * @throws IllegalArgumentException if the divisor is 0
     */
    public Rational dividedBy(Rational divisor) {
        return times(of(/* numerator= */ divisor.denominator, /* denominator= */ divisor.numerator));
    }

    /** This fraction, rounded to a {@code double}. */
    public double doubleValue() {
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Such as {@code 1/6}, or {@code 1} for a whole number. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
