package dev.fmc.machine.code;

import dev.fmc.core.Conditional;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * A run of actions on the main stack that can be taken at once, and without the stack. Where a shortcut gives no answer
 * the actions are taken one by one, so it never has to deal with big integers, stuck operators or limits.
 */
public abstract sealed class Shortcut {
    /** The code after the actions. A branch that they call returns to it. */
    public final Code next;

    public final int steps;
    /** The work of the same actions, one by one. */
    public final int cost;

    private Shortcut(Code next, int steps, int cost) {
        this.next = next;
        this.steps = steps;
        this.cost = cost;
    }

    /** The value that the actions push; null if they must be taken one by one. */
    public abstract @Nullable Value value(Locals env);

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
    public static final class Calculation extends Shortcut {
        private final Formula formula;

        private Calculation(Formula formula, Code next, int steps, int cost) {
            super(next, steps, cost);
            this.formula = formula;
        }

        @Override
        public @Nullable Value value(Locals env) {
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
                    || !operation.takesIntegers
                    || steps + first.steps >= Formula.MOST_ACTIONS
                    || !first.formula.isOperand
                    || !formula.isOperand) {
                return null;
            }
            Formula applied = new Formula(operation, first.formula, formula);
            return new Calculation(applied, operation.next, steps + first.steps + 1, cost + first.cost + 1);
        }
    }

    /** {@code [else].[then].condition.if}, which makes a closure of the chosen branch only. */
    public static final class Branch extends Shortcut {
        /** The work of {@code if.<k>.k}. */
        private static final int BRANCH_COST = 3;

        /** Whether the actions take in {@code <k>.k} too: then they call the branch, and push nothing. */
        public final boolean calls;
        /** Whether they come back to code that has that {@code k} in scope. */
        public final boolean binds;

        private final Formula condition;
        private final Code.Push then;
        private final Code.Push otherwise;

        /** @param cost the work of the actions after the condition */
        private Branch(Code.Push otherwise, Code.Push then, Calculation condition, Code next, boolean calls, int cost) {
            super(next, condition.steps + (calls ? 4 : 3), otherwise.cost + then.cost + condition.cost + cost);
            this.calls = calls;
            this.binds = calls && next != Code.END && condition.next instanceof Code.If;
            this.condition = condition.formula;
            this.then = then;
            this.otherwise = otherwise;
        }

        private static @Nullable Branch startingWith(Code.Push otherwise) {
            if (otherwise.location != null || !(otherwise.next instanceof Code.Push then) || then.location != null) {
                return null;
            }
            Calculation condition = Calculation.longestAt(then.next);
            if (condition == null) {
                return null;
            }
            boolean callable = then.body() != null && otherwise.body() != null;
            if (condition.next instanceof Code.If choice) {
                return callable
                                && startsWithBranch(choice.source)
                                && choice.next instanceof Code.Pop pop
                                && pop.next instanceof Code.Call call
                        ? new Branch(otherwise, then, condition, call.next, true, BRANCH_COST)
                        : new Branch(otherwise, then, condition, choice.next, false, 1);
            }
            return callable && condition.next instanceof Code.Invoke invoke && isBranch(invoke.routine.written())
                    ? new Branch(otherwise, then, condition, invoke.next, true, Code.Invoke.COST + BRANCH_COST)
                    : null;
        }

        /** Whether a term is {@code if.<k>.k}, as the prelude's {@code branch} is. */
        private static boolean isBranch(Node term) {
            return term.size() == 3 && startsWithBranch(term);
        }

        private static boolean startsWithBranch(Node term) {
            return term instanceof Node.Const choice
                    && choice.constant() == Conditional.IF
                    && choice.rest() instanceof Node.Pop pop
                    && pop.location().isMain()
                    && pop.rest() instanceof Node.Bound call
                    && call.index() == 0;
        }

        @Override
        public @Nullable Value value(Locals env) {
            Code.Push chosen = choose(env);
            return chosen == null ? null : chosen.argument(env);
        }

        /** The push of the branch that is chosen, or null. */
        public Code.@Nullable Push choose(Locals env) {
            Value truth = condition.value(env);
            return truth == Truth.TRUE ? then : truth == Truth.FALSE ? otherwise : null;
        }
    }
}
