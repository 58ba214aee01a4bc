package dev.fmc.measure.cost;

import dev.fmc.core.metering.Budget;
import java.math.BigInteger;

/**
 * A natural number, held as {@code scale · base + offset}. A term can double its cost at every level of nesting; in this
 * form most such sums touch no digits of a large number, and costs share those digits.
 */
public final class Cost {
    public static final Cost ZERO = new Cost(Magnitude.of(BigInteger.ZERO), 0, 0);

    /** Scale and offset stay below this, so that adding two of them cannot overflow. */
    private static final long SMALL = 1L << 62;
    /** Below this they leave room for many sums. */
    private static final long ROOMY = 1L << 40;

    private final Magnitude base;
    private final long scale;
    private final long offset;

    private Cost(Magnitude base, long scale, long offset) {
        this.base = base;
        this.scale = scale;
        this.offset = offset;
    }

    public static Cost of(BigInteger value) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException("a cost cannot be negative: " + value);
        }
        return value.bitLength() < Integer.SIZE
                ? new Cost(ZERO.base, 0, value.longValue())
                : new Cost(Magnitude.of(value), 1, 0);
    }

    public Cost plus(int more, Budget budget) {
        return new Cost(base, scale, offset + more).below(SMALL, budget);
    }

    public Cost plus(Cost other, Budget budget) {
        if (!sharesBase(other)) {
            return of(Magnitude.multiplyAdd(BigInteger.ONE, value(budget), other.value(budget), budget));
        }
        return new Cost(scale == 0 ? other.base : base, scale + other.scale, offset + other.offset)
                .below(SMALL, budget);
    }

    /** The same number, in a form whose multiples can be added without a change of base. */
    public Cost withRoom(Budget budget) {
        return below(ROOMY, budget);
    }

    public Cost max(Cost other, Budget budget) {
        return compare(other, budget) >= 0 ? this : other;
    }

    public int compare(Cost other, Budget budget) {
        int scales = Long.compare(scale, other.scale);
        int offsets = Long.compare(offset, other.offset);
        if (sharesBase(other) && scales * offsets >= 0) {
            return scales + offsets;
        } else if (sharesBase(other) && Math.max(base.leastBits, other.base.leastBits) >= Long.SIZE) {
            // No offset makes up for one base.
            return scales;
        }
        return value(budget).compareTo(other.value(budget));
    }

    public BigInteger value(Budget budget) {
        return Magnitude.multiplyAdd(BigInteger.valueOf(scale), base.value(budget), BigInteger.valueOf(offset), budget);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing digits is the work that this class avoids.
    private boolean sharesBase(Cost other) {
        return scale == 0 || other.scale == 0 || base == other.base;
    }

    private Cost below(long bound, Budget budget) {
        if (scale < bound && offset < bound) {
            return this;
        }
        return scale == 0 ? of(BigInteger.valueOf(offset)) : new Cost(base.affine(scale, offset, budget), 1, 0);
    }
}
