package dev.fmc.machine;

import org.jspecify.annotations.Nullable;

/**
 * A run of actions on the main stack that can be taken at once, and without the stack. Where a shortcut gives no answer
 * the actions are taken one by one, so it never has to deal with big integers, stuck operators or limits.
 */
abstract sealed class Shortcut {
    /** The code after the actions, unless they jump. */
    final Code next;

    final int steps;
    /** The work of the same actions, one by one. */
    final int cost;

    private Shortcut(Code next, int steps, int cost) {
        this.next = next;
        this.steps = steps;
        this.cost = cost;
    }

    /** The value that the actions push; null if they must be taken one by one. */
    abstract @Nullable Value value(Env env);

    /** The shortcut that starts with this push, if any. Those in the code after it have been found already. */
    static @Nullable Shortcut from(Code.Push push) {
        Branch branch = Branch.startingWith(push);
        if (branch != null) {
            return branch;
        }
        Calculation longest = null;
        for (Calculation next = Calculation.atom(push); next != null; next = next.extend()) {
            longest = next;
        }
        return longest == null || longest.steps == 1 ? null : longest;
    }

    /** Pushes the value of a formula, as {@code [1].[n].-} does. */
    static final class Calculation extends Shortcut {
        private final Formula formula;

        private Calculation(Formula formula, Code next, int steps, int cost) {
            super(next, steps, cost);
            this.formula = formula;
        }

        @Override
        @Nullable
        Value value(Env env) {
            return formula.value(env);
        }

        private static @Nullable Calculation atom(Code.Push push) {
            Formula atom = push.location == null ? Formula.pushedBy(push) : null;
            return atom == null ? null : new Calculation(atom, push.next, 1, push.cost);
        }

        private static @Nullable Calculation longestAt(Code code) {
            if (code instanceof Code.Push push) {
                return push.shortcut instanceof Calculation known ? known : atom(push);
            }
            return null;
        }

        /** The calculation in which this is the second operand, if the first and an operator come next. */
        private @Nullable Calculation extend() {
            Calculation first = longestAt(next);
            if (first == null
                    || !(first.next instanceof Code.Standard operation)
                    || operation.operator.isLogical()
                    || steps + first.steps >= Formula.MOST_ACTIONS
                    || first.formula.compares()
                    || formula.compares()) {
                return null;
            }
            Formula applied = new Formula(operation.operator, first.formula, formula);
            return new Calculation(applied, operation.next, steps + first.steps + 1, cost + first.cost + 1);
        }
    }

    /** {@code [else].[then].condition.if}, which makes a closure of the chosen branch only. */
    static final class Branch extends Shortcut {
        /** Whether the actions take in a final {@code <k>.k} too: then they jump to the branch, and push nothing. */
        final boolean jumps;

        private final Formula condition;
        private final Code.Push then;
        private final Code.Push otherwise;

        private Branch(Code.Push otherwise, Code.Push then, Calculation condition, Code next, boolean jumps) {
            super(
                    next,
                    condition.steps + (jumps ? 4 : 3),
                    otherwise.cost + then.cost + condition.cost + (jumps ? 3 : 1));
            this.jumps = jumps;
            this.condition = condition.formula;
            this.then = then;
            this.otherwise = otherwise;
        }

        private static @Nullable Branch startingWith(Code.Push otherwise) {
            if (otherwise.location != null || !(otherwise.next instanceof Code.Push then) || then.location != null) {
                return null;
            }
            Calculation condition = Calculation.longestAt(then.next);
            if (condition == null || !(condition.next instanceof Code.If choice)) {
                return null;
            }
            boolean jumps = choice.next instanceof Code.Pop pop
                    && pop.location == null
                    && pop.next instanceof Code.Call call
                    && call.index == 0
                    && call.next == Code.END
                    && then.body() != null
                    && otherwise.body() != null;
            return new Branch(otherwise, then, condition, choice.next, jumps);
        }

        @Override
        @Nullable
        Value value(Env env) {
            Code.Push chosen = choose(env);
            return chosen == null ? null : chosen.argument(env);
        }

        /** The push of the branch that is chosen, or null. */
        Code.@Nullable Push choose(Env env) {
            Value truth = condition.value(env);
            return truth == Truth.TRUE ? then : truth == Truth.FALSE ? otherwise : null;
        }
    }
}
