package dev.fmc.compiler.translation;

import dev.fmc.compiler.symbolic.Relation;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The longs that a register may hold on some path. Most counters are compared before they change, and need no check. */
record Interval(long low, long high) {
    static final Interval ANY = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);

    private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

    /**
     * The results of an operator.
     *
     * @param within those that have an answer on longs
     * @param isAll whether there are no others
     */
    record Results(Interval within, boolean isAll) {}

    static Interval of(long number) {
        return new Interval(number, number);
    }

    /** Of an operator that takes its extremes at the corners, as sums and products do. */
    Results apply(BinaryOperator<BigInteger> operator, Interval other) {
        List<BigInteger> corners = Stream.of(low, high)
                .flatMap(a -> Stream.of(other.low, other.high)
                        .map(b -> operator.apply(BigInteger.valueOf(a), BigInteger.valueOf(b))))
                .sorted()
                .toList();
        return new Results(
                new Interval(clamp(corners.get(0)), clamp(corners.get(3))),
                corners.stream().allMatch(corner -> corner.abs().compareTo(LARGEST) <= 0));
    }

    /** What is left once this is known to stand in a relation to one of the other's. No run takes a path with none. */
    Interval where(Relation relation, Interval other) {
        Interval narrowed = switch (relation) {
            case EQ -> new Interval(Math.max(low, other.low), Math.min(high, other.high));
            case NE -> this;
            case LT -> new Interval(low, Math.min(high, other.high - 1));
            case LE -> new Interval(low, Math.min(high, other.high));
            case GT -> new Interval(Math.max(low, other.low + 1), high);
            case GE -> new Interval(Math.max(low, other.low), high);
        };
        return narrowed.low <= narrowed.high ? narrowed : this;
    }

    private static long clamp(BigInteger number) {
        return number.min(LARGEST).max(LARGEST.negate()).longValue();
    }
}
