package dev.fmc.machine.code;

import dev.fmc.core.constants.StandardOperator;
import org.jspecify.annotations.Nullable;

/** A small integer, a variable, or a standard operator on two formulas. It is computed in longs. */
final class Formula {
    /** Bounds the depth of a formula, and so the recursion here. */
    static final int MOST_ACTIONS = 32;

    private static final int NO_VARIABLE = -1;
    private static final long NONE = StandardOperator.NONE;

    /** False for a comparison, whose result cannot be an operand here. */
    final boolean isOperand;

    private final @Nullable StandardOperator operator;
    private final Formula first;
    private final Formula second;
    private final int index;
    private final long number;

    Formula(Code.Standard operation, Formula first, Formula second) {
        this.isOperand = operation.givesInteger;
        this.operator = operation.operator;
        this.first = first;
        this.second = second;
        this.index = NO_VARIABLE;
        this.number = NONE;
    }

    private Formula(int index, long number) {
        this.isOperand = true;
        this.operator = null;
        this.first = this;
        this.second = this;
        this.index = index;
        this.number = number;
    }

    /** The argument of a push, if that is a small integer or a variable. */
    static @Nullable Formula pushedBy(Code.Push push) {
        if (push.known instanceof Value.SmallInt small) {
            return new Formula(NO_VARIABLE, small.number);
        }
        return push.known == null && push.block == null ? new Formula(push.index, NONE) : null;
    }

    /** The integer or the boolean for a result of {@link StandardOperator#onLongs}; null for none. */
    static @Nullable Value box(long result, boolean integer) {
        if (result == NONE) {
            return null;
        }
        return integer ? new Value.SmallInt(result, null) : Truth.of(result != 0);
    }

    /** The result of an operator, or the value of a variable; null if longs give no answer. */
    @Nullable
    Value value(Locals env) {
        if (operator == null) {
            return index == NO_VARIABLE ? null : env.get(index);
        }
        return box(apply(operator, env), isOperand);
    }

    private long apply(StandardOperator outermost, Locals env) {
        long a = first.operand(env);
        long b = second.operand(env);
        return a == NONE || b == NONE ? NONE : outermost.onLongs(a, b);
    }

    private long operand(Locals env) {
        if (index != NO_VARIABLE) {
            return env.get(index) instanceof Value.SmallInt small ? small.number : NONE;
        }
        return operator == null ? number : apply(operator, env);
    }
}
