package dev.fmc.measure.cost;

import dev.fmc.core.Limit;
import dev.fmc.core.metering.Budget;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A large number, as affine maps that have not yet been applied to a smaller one. Two maps of one rank are composed,
 * as a binary counter carries. So a number that grows a little at a time is multiplied out in balanced halves, rather
 * than copied at every step.
 */
final class Magnitude {
    /** Null if the offset is the whole number. Ranks rise inwards, so a chain has logarithmic length. */
    private final @Nullable Magnitude inner;

    private final BigInteger scale;
    private final BigInteger offset;
    private final int rank;
    /** The number has at least this many bits. */
    final long leastBits;
    /** Threads may race to set this, to equal immutable values. */
    private @Nullable BigInteger value;

    private Magnitude(@Nullable Magnitude inner, BigInteger scale, BigInteger offset, int rank) {
        this.inner = inner;
        this.scale = scale;
        this.offset = offset;
        this.rank = rank;
        this.leastBits = inner == null ? offset.bitLength() : inner.leastBits + scale.bitLength() - 1;
    }

    static Magnitude of(BigInteger value) {
        return new Magnitude(null, BigInteger.ZERO, value, Integer.MAX_VALUE);
    }

    /** {@code factor · this + addend}, for a positive factor. */
    Magnitude affine(long factor, long addend, Budget budget) {
        BigInteger newScale = BigInteger.valueOf(factor);
        BigInteger newOffset = BigInteger.valueOf(addend);
        Magnitude below = this;
        int newRank = 0;
        for (; below.inner != null && below.rank == newRank; below = below.inner, newRank++) {
            newOffset = multiplyAdd(newScale, below.offset, newOffset, budget);
            newScale = multiplyAdd(newScale, below.scale, BigInteger.ZERO, budget);
        }
        Magnitude result = new Magnitude(below, newScale, newOffset, newRank);
        budget.check(Limit.INTEGER_BITS, result.leastBits);
        return result;
    }

    BigInteger value(Budget budget) {
        if (inner == null) {
            return offset;
        }
        BigInteger known = value;
        if (known == null) {
            known = multiplyAdd(scale, inner.value(budget), offset, budget);
            value = known;
        }
        return known;
    }

    /** {@code a · b + c}, charged for its time and its memory. */
    static BigInteger multiplyAdd(BigInteger a, BigInteger b, BigInteger c, Budget budget) {
        budget.spend((long) (a.bitLength() / Long.SIZE) * (b.bitLength() / Long.SIZE) / 32);
        BigInteger result = a.multiply(b).add(c);
        budget.check(Limit.INTEGER_BITS, result.bitLength());
        budget.spend(1 + result.bitLength() / Integer.SIZE);
        return result;
    }
}
