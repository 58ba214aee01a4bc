package dev.fmc.machine.denotation;

import dev.fmc.core.Limit;
import dev.fmc.core.metering.Budget;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;

/**
 * The weights of a monad of finite sums.
 *
 * @param share a weight as a part of a whole; the weight itself where there is no division
 * @param bits the size of a weight, on which the cost of arithmetic depends
 * @param normalized whether the weights of a choice must add up to one
 */
record Semiring<W>(
        W zero,
        W one,
        BinaryOperator<W> plus,
        BinaryOperator<W> times,
        BinaryOperator<W> share,
        ToIntFunction<W> bits,
        boolean normalized) {
    static final Semiring<Boolean> POSSIBILITY = new Semiring<>(
            false, true, Boolean::logicalOr, Boolean::logicalAnd, (weight, whole) -> weight, weight -> 0, true);
    static final Semiring<Rational> PROBABILITY = new Semiring<>(
            Rational.ZERO,
            Rational.ONE,
            Rational::plus,
            Rational::times,
            Rational::dividedBy,
            weight -> weight.denominator().bitLength(),
            true);

    /** Per pair of words: a greatest common divisor takes quadratic time. */
    private static final int COST = 16;

    W add(W a, W b, Budget budget) {
        return admit(plus.apply(a, b), budget);
    }

    W multiply(W a, W b, Budget budget) {
        return admit(times.apply(a, b), budget);
    }

    /** A weight pays in advance for the sum that it will enter, since the last sums are taken after a limit. */
    private W admit(W weight, Budget budget) {
        int size = bits.applyAsInt(weight);
        long words = 1L + size / Long.SIZE;
        budget.check(Limit.INTEGER_BITS, size);
        budget.spend(COST * words * words);
        return weight;
    }
}
