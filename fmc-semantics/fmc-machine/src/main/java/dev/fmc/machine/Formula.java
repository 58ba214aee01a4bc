package dev.fmc.machine;

import org.jspecify.annotations.Nullable;

/** A small integer, a variable, or a standard operator on two formulas. It is computed in longs. */
final class Formula {
    /** Bounds the depth of a formula, and so the recursion here. */
    static final int MOST_ACTIONS = 32;

    private static final int NO_VARIABLE = -1;

    private final @Nullable Arithmetic operator;
    private final Formula first;
    private final Formula second;
    private final int index;
    private final long number;

    Formula(Arithmetic operator, Formula first, Formula second) {
        this.operator = operator;
        this.first = first;
        this.second = second;
        this.index = NO_VARIABLE;
        this.number = Arithmetic.NONE;
    }

    private Formula(int index, long number) {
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
        return push.known == null && push.block == null ? new Formula(push.index, Arithmetic.NONE) : null;
    }

    /** Whether the result is a boolean, which cannot be an operand here. */
    boolean compares() {
        return operator != null && operator.compares();
    }

    /** The result of an operator, or the value of a variable; null if longs give no answer. */
    @Nullable
    Value value(Env env) {
        if (operator == null) {
            return index == NO_VARIABLE ? null : env.get(index);
        }
        return operator.box(apply(operator, env));
    }

    private long apply(Arithmetic arithmetic, Env env) {
        long a = first.operand(env);
        long b = second.operand(env);
        return a == Arithmetic.NONE || b == Arithmetic.NONE ? Arithmetic.NONE : arithmetic.apply(a, b);
    }

    private long operand(Env env) {
        if (index != NO_VARIABLE) {
            return env.get(index) instanceof Value.SmallInt small ? small.number : Arithmetic.NONE;
        }
        return operator == null ? number : apply(operator, env);
    }
}
