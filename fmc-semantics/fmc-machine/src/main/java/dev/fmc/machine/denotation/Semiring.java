package dev.fmc.machine.denotation;

import dev.fmc.core.Limit;
import dev.fmc.core.support.Budget;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;

/**
 * The weights of a monad of finite sums.
 *
 * @param bits the size of a weight, on which the cost of arithmetic depends
 * @param normalized whether the weights of a choice must add up to one
 */
record Semiring<W>(
        W zero, W one, BinaryOperator<W> plus, BinaryOperator<W> times, ToIntFunction<W> bits, boolean normalized) {
    static final Semiring<Boolean> POSSIBILITY =
            new Semiring<>(false, true, Boolean::logicalOr, Boolean::logicalAnd, weight -> 0, true);
    static final Semiring<Rational> PROBABILITY = new Semiring<>(
            Rational.ZERO,
            Rational.ONE,
            Rational::plus,
            Rational::times,
            weight -> weight.denominator().bitLength(),
            true);

    /** Per pair of words: a greatest common divisor takes quadratic time. */
    private static final int COST = 16;

    W add(W a, W b, Budget budget) {
        long words = Math.max(words(a, budget), words(b, budget));
        budget.spend(COST * words * words);
        return plus.apply(a, b);
    }

    W multiply(W a, W b, Budget budget) {
        budget.spend(COST * words(a, budget) * words(b, budget));
        return times.apply(a, b);
    }

    private long words(W weight, Budget budget) {
        int size = bits.applyAsInt(weight);
        budget.check(Limit.INTEGER_BITS, size);
        return 1 + size / Long.SIZE;
    }
}
