package dev.fmc.ccc.symbolic;

import dev.fmc.ccc.symbolic.Value.Closure;
import dev.fmc.ccc.symbolic.Value.Output;
import dev.fmc.core.nameless.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Compares the βη-long normal forms of values without building them.
 *
 * <p>Every comparison has to succeed, so two calls or closures are put in one class as soon as they meet, and are never
 * compared again. The work is thus near-linear in the shared normal forms. After a clash the classes mean nothing.
 */
public final class Conversion {
    private static final int PAIR_COST = 2;

    /**
     * Two values that have to be equal.
     *
     * @param within the nearest call on the left that they are part of, if there is one
     * @param argument which argument of it they are in, or -1 if they are the function
     */
    public record Pair(Value left, Value right, @Nullable Call within, int argument) {}

    /** The first output on which two terms differ, its two values, and the parts of them that cannot be matched. */
    public record Clash(int output, Value left, Value right, Pair pair) {}

    private final Evaluator evaluator;
    private final Deque<Pair> pending = new ArrayDeque<>();

    private Conversion(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Where two terms of the evaluator's type differ; null if they are equal. */
    public static @Nullable Clash compare(Node leftTerm, Node rightTerm, Evaluator evaluator) {
        Value[] left = evaluator.run(leftTerm);
        Value[] right = evaluator.run(rightTerm);
        Conversion conversion = new Conversion(evaluator);
        for (int i = 0; i < left.length; i++) {
            conversion.pending.push(new Pair(left[i], right[i], null, 0));
            while (!conversion.pending.isEmpty()) {
                Pair pair = conversion.pending.pop();
                evaluator.budget().spend(PAIR_COST);
                if (!conversion.match(pair)) {
                    return new Clash(i, left[i], right[i], pair);
                }
            }
        }
        return null;
    }

    private boolean match(Pair pair) {
        Value left = root(pair.left());
        Value right = root(pair.right());
        if (left.equals(right) || left.type().isTerminal()) {
            return true;
        } else if (left instanceof Closure closure) {
            closure.parent = right;
            return expand(pair);
        } else if (right instanceof Closure closure) {
            closure.parent = left;
            return expand(pair);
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
        Value[] left = evaluator.open(pair.left(), fresh);
        Value[] right = evaluator.open(pair.right(), fresh);
        for (int i = left.length - 1; i >= 0; i--) {
            pending.push(new Pair(left[i], right[i], pair.within(), pair.argument()));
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
        for (int i = left.arguments.length - 1; i >= 0; i--) {
            pending.push(new Pair(left.arguments[i], right.arguments[i], left, i));
        }
        pending.push(new Pair(left.function, right.function, left, -1));
        return true;
    }

    private static Value root(Value value) {
        Value at = value;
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
