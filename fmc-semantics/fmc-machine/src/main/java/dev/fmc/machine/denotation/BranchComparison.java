package dev.fmc.machine.denotation;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.denotation.Computation.Apply;
import io.vavr.Tuple2;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Whether two branches are written alike, so that their weights can be added before they go on. This only saves work:
 * a yes is always right, and the answer is no when finding out would take long.
 */
@SuppressWarnings("ReferenceEquality") // Branches share most of their structure, and what is shared is alike.
final class BranchComparison {
    private static final int COST = 8;
    private static final int EFFORT = 10_000;

    /** Pairs that must be alike, each as two entries. */
    private final Deque<Object> pairs = new ArrayDeque<>();

    private long effort;

    private BranchComparison() {}

    static boolean holds(Branch left, Branch right, Budget budget) {
        BranchComparison comparison = new BranchComparison();
        boolean alike = comparison.branches(left, right);
        while (alike && !comparison.pairs.isEmpty()) {
            alike = comparison.parts(comparison.pairs.pop(), comparison.pairs.pop());
        }
        budget.spend(COST + Math.min(comparison.effort, EFFORT));
        return alike;
    }

    private boolean branches(Branch left, Branch right) {
        return left.draws == right.draws
                && left.current instanceof Apply a
                && right.current instanceof Apply b
                && a.depth() == b.depth()
                && closures(a.term(), a.environment(), b.term(), b.environment())
                && stacks(a.stacks(), b.stacks())
                && stacks(left.state, right.state)
                && require(left.continuation, right.continuation);
    }

    private boolean parts(Object left, Object right) {
        if (left instanceof DomainStack a && right instanceof DomainStack b) {
            return a.hash == b.hash && require(a.below, b.below) && require(a.top, b.top);
        } else if (left instanceof Continuation a && right instanceof Continuation b) {
            return a.hash == b.hash && a.depth == b.depth && require(a.after, b.after) && require(a.next, b.next);
        }
        StackTransformer a = (StackTransformer) left;
        StackTransformer b = (StackTransformer) right;
        return a.hash == b.hash && closures(a.term, a.environment, b.term, b.environment);
    }

    private boolean stacks(DomainStacks left, DomainStacks right) {
        if (left.others != right.others) {
            if (left.others.size() != right.others.size()) {
                return false;
            }
            for (Tuple2<Location, DomainStack> stack : left.others) {
                if (!require(stack._2(), right.at(stack._1()))) {
                    return false;
                }
            }
        }
        return require(left.main, right.main);
    }

    private boolean closures(Node left, Environment a, Node right, Environment b) {
        if (left != right && !(afford(left.size()) && left.equals(right))) {
            return false;
        }
        for (int index = 0; a != b && index < left.reach(); index++) {
            if (!require(a.get(index), b.get(index))) {
                return false;
            }
        }
        return !left.hasFree() || a.free == b.free;
    }

    /** Puts off the comparison of two parts. False if they cannot be alike, or the effort is spent. */
    private boolean require(@Nullable Object left, @Nullable Object right) {
        if (left != right) {
            if (left == null || right == null) {
                return false;
            }
            pairs.push(right);
            pairs.push(left);
        }
        return afford(1);
    }

    private boolean afford(long more) {
        effort += Math.min(more, EFFORT);
        return effort < EFFORT;
    }
}
