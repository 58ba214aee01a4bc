package dev.fmc.ccc.symbolic;

import dev.fmc.ccc.symbolic.SymbolicValue.Closure;
import dev.fmc.ccc.symbolic.SymbolicValue.Const;
import dev.fmc.ccc.symbolic.SymbolicValue.Output;
import dev.fmc.core.Operator;
import dev.fmc.types.TypedTerm;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the βη-long normal forms of values without building them.
 *
 * <p>Every comparison has to succeed, so two calls or closures are put in one class as soon as they meet, and are never
 * compared again. The work is thus near-linear in the shared normal forms. After a clash the classes mean nothing.
 */
public final class SymbolicComparison {
    private static final int PAIR_COST = 2;

    /**
     * Two values that have to be equal.
     *
     * @param within the nearest call on the left that they are part of, if there is one
     * @param argument which argument of it they are in, or -1 if they are the function
     */
    public record Pair(
            SymbolicValue left,
            SymbolicValue right,
            @Nullable Call within,
            int argument) {}

    /** The first output on which two terms differ, its two values, and the parts of them that cannot be matched. */
    public record Clash(int output, SymbolicValue left, SymbolicValue right, Pair pair) {}

    private final SymbolicEvaluator evaluator;
    private final Deque<Pair> pending = new ArrayDeque<>();

    private SymbolicComparison(SymbolicEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Where two terms of the evaluator's type differ; null if they are equal. */
    public static @Nullable Clash compare(TypedTerm leftTerm, TypedTerm rightTerm, SymbolicEvaluator evaluator) {
        List<SymbolicValue> left = evaluator.run(leftTerm);
        List<SymbolicValue> right = evaluator.run(rightTerm);
        SymbolicComparison conversion = new SymbolicComparison(evaluator);
        for (int i = 0; i < left.size(); i++) {
            conversion.pending.push(new Pair(left.get(i), right.get(i), null, 0));
            while (!conversion.pending.isEmpty()) {
                Pair pair = conversion.pending.pop();
                evaluator.budget().spend(PAIR_COST);
                if (!conversion.match(pair)) {
                    return new Clash(i, left.get(i), right.get(i), pair);
                }
            }
        }
        return null;
    }

    private boolean match(Pair pair) {
        SymbolicValue left = root(pair.left());
        SymbolicValue right = root(pair.right());
        if (left.equals(right) || left.type().isTerminal()) {
            return true;
        } else if (left instanceof Closure closure) {
            closure.parent = right;
            return expand(pair);
        } else if (right instanceof Closure closure) {
            closure.parent = left;
            return expand(pair);
        } else if (left instanceof Const a && right instanceof Const b) {
            // A host's operators of one name and type are equal, whatever their functions.
            return a.constant() instanceof Operator && a.constant().equals(b.constant());
        }
        // At a type that is not terminal, η-expanding two neutral values leads back to comparing them.
        return left instanceof Output a
                && right instanceof Output b
                && a.index() == b.index()
                && match(a.call(), b.call());
    }

    /** η: functions are equal if their outputs on fresh variables are. */
    private boolean expand(Pair pair) {
        int fresh = 1 + Math.max(pair.left().level(), pair.right().level());
        List<SymbolicValue> left = evaluator.open(pair.left(), fresh);
        List<SymbolicValue> right = evaluator.open(pair.right(), fresh);
        for (int i = left.size() - 1; i >= 0; i--) {
            pending.push(new Pair(left.get(i), right.get(i), pair.within(), pair.argument()));
        }
        return true;
    }

    private boolean match(Call left, Call right) {
        Call leftRoot = root(left);
        Call rightRoot = root(right);
        if (leftRoot.equals(rightRoot)) {
            return true;
        } else if (!left.function.type().gathered().equals(right.function.type().gathered())) {
            return false;
        }
        leftRoot.parent = rightRoot;
        for (int i = left.arguments.size() - 1; i >= 0; i--) {
            pending.push(new Pair(left.arguments.get(i), right.arguments.get(i), left, i));
        }
        pending.push(new Pair(left.function, right.function, left, -1));
        return true;
    }

    private static SymbolicValue root(SymbolicValue value) {
        SymbolicValue at = value;
        while (at instanceof Closure closure && closure.parent != null) {
            if (closure.parent instanceof Closure next && next.parent != null) {
                closure.parent = next.parent;
            }
            at = closure.parent;
        }
        return at;
    }

    private static Call root(Call call) {
        Call at = call;
        while (at.parent != null) {
            if (at.parent.parent != null) {
                at.parent = at.parent.parent;
            }
            at = at.parent;
        }
        return at;
    }
}
