package dev.fmc.measure;

import dev.fmc.core.Limit;
import dev.fmc.core.support.Budget;
import java.math.BigInteger;

/**
 * A natural number, held as {@code scale · base + offset}. A term can double its cost at every level of nesting; in this
 * form only one such sum in sixty touches the digits of a large number, and costs share those digits.
 */
final class Cost {
    static final Cost ZERO = new Cost(BigInteger.ZERO, 0, 0);

    /** Scale and offset stay below this, so that adding two of them cannot overflow. */
    private static final long SMALL = 1L << 62;

    private final BigInteger base;
    private final long scale;
    private final long offset;

    private Cost(BigInteger base, long scale, long offset) {
        this.base = base;
        this.scale = scale;
        this.offset = offset;
    }

    static Cost of(BigInteger value) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException("a cost cannot be negative: " + value);
        }
        return value.bitLength() < Integer.SIZE
                ? new Cost(BigInteger.ZERO, 0, value.longValue())
                : new Cost(value, 1, 0);
    }

    Cost plus(int more, Budget budget) {
        return new Cost(base, scale, offset + more).carry(budget);
    }

    Cost plus(Cost other, Budget budget) {
        if (!sharesBase(other)) {
            return of(admit(value(budget).add(other.value(budget)), budget));
        }
        return new Cost(scale == 0 ? other.base : base, scale + other.scale, offset + other.offset).carry(budget);
    }

    Cost max(Cost other, Budget budget) {
        return compare(other, budget) >= 0 ? this : other;
    }

    int compare(Cost other, Budget budget) {
        int scales = Long.compare(scale, other.scale);
        int offsets = Long.compare(offset, other.offset);
        if (sharesBase(other) && scales * offsets >= 0) {
            return scales + offsets;
        }
        return value(budget).compareTo(other.value(budget));
    }

    BigInteger value(Budget budget) {
        return admit(base.multiply(BigInteger.valueOf(scale)).add(BigInteger.valueOf(offset)), budget);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing digits is the work that this class avoids.
    private boolean sharesBase(Cost other) {
        return scale == 0 || other.scale == 0 || base == other.base;
    }

    private Cost carry(Budget budget) {
        return scale < SMALL && offset < SMALL ? this : of(value(budget));
    }

    private static BigInteger admit(BigInteger value, Budget budget) {
        budget.check(Limit.INTEGER_BITS, value.bitLength());
        budget.spend(1 + value.bitLength() / Integer.SIZE);
        return value;
    }
}
