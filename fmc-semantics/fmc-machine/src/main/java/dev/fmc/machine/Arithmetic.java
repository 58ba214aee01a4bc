package dev.fmc.machine;

import dev.fmc.core.Constant;
import dev.fmc.core.Operator;
import org.jspecify.annotations.Nullable;

/** The standard operators on longs and booleans. Where these give no answer, the {@link Operator} itself decides. */
enum Arithmetic {
    ADD(Operator.ADD),
    SUB(Operator.SUB),
    MUL(Operator.MUL),
    DIV(Operator.DIV),
    MOD(Operator.MOD),
    EQ(Operator.EQ),
    LT(Operator.LT),
    LE(Operator.LE),
    AND(Operator.AND),
    OR(Operator.OR),
    NOT(Operator.NOT);

    /** No answer. A true result that happens to equal it is left to the operator too. */
    static final long NONE = Long.MIN_VALUE;

    private static final Arithmetic[] ALL = values();

    @SuppressWarnings("ImmutableEnumChecker") // Operators are immutable.
    private final Constant operator;

    Arithmetic(Constant operator) {
        this.operator = operator;
    }

    /** Compares by identity, as a host may give a standard name and type to a function of its own. */
    static @Nullable Arithmetic of(Constant constant) {
        for (Arithmetic candidate : ALL) {
            if (candidate.operator == constant) {
                return candidate;
            }
        }
        return null;
    }

    /** The stack after this operator, or null. */
    @Nullable
    Cell apply(Cell stack) {
        Value first = stack.value;
        Cell below = stack.below;
        if (this == NOT) {
            return Truth.is(first) ? new Cell(Truth.of(first == Truth.FALSE), below) : null;
        }
        Value result = below == null ? null : apply(first, below.value);
        return below == null || result == null ? null : new Cell(result, below.below);
    }

    private @Nullable Value apply(Value first, Value second) {
        if (first instanceof Value.SmallInt a && second instanceof Value.SmallInt b) {
            return box(apply(a.number, b.number));
        } else if (isLogical() && Truth.is(first) && Truth.is(second)) {
            return first == Truth.of(this == AND) ? second : first;
        }
        return null;
    }

    /** The result on two integers, with 1 for true and 0 for false; or {@link #NONE}. */
    long apply(long a, long b) {
        return switch (this) {
            case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? NONE : a + b;
            case SUB -> ((a ^ b) & (a ^ (a - b))) < 0 ? NONE : a - b;
            case MUL -> Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1) ? a * b : NONE;
            // The one quotient that overflows wraps round to NONE.
            case DIV -> b == 0 ? NONE : Math.floorDiv(a, b);
            case MOD -> b == 0 ? NONE : Math.floorMod(a, b);
            case EQ -> a == b ? 1 : 0;
            case LT -> a < b ? 1 : 0;
            case LE -> a <= b ? 1 : 0;
            case AND, OR, NOT -> NONE;
        };
    }

    /** The value for a result of {@link #apply(long, long)}. */
    @Nullable
    Value box(long result) {
        if (result == NONE) {
            return null;
        }
        return compares() ? Truth.of(result != 0) : new Value.SmallInt(result, null);
    }

    boolean isLogical() {
        return this == AND || this == OR || this == NOT;
    }

    boolean compares() {
        return this == EQ || this == LT || this == LE;
    }
}
