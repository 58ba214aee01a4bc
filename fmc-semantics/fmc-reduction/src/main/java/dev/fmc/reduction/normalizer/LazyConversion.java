package dev.fmc.reduction.normalizer;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.reduction.rewriting.ActionEquality;
import org.jspecify.annotations.Nullable;

/** Compares two normal forms one spine at a time, building neither, and stops at the first difference. */
public final class LazyConversion {
    /** Two pushes under so many binders, whose arguments are still to be compared. */
    private static final class Task {
        final SpineItem left;
        final SpineItem right;
        final int depth;
        final @Nullable Task next;

        Task(SpineItem left, SpineItem right, int depth, @Nullable Task next) {
            this.left = left;
            this.right = right;
            this.depth = depth;
            this.next = next;
        }
    }

    private LazyConversion() {}

    /** Whether two nodes of reach 0 have the same β-normal or βδ-normal form. */
    public static boolean holds(Node leftTerm, Node rightTerm, boolean delta, Budget budget) {
        KrivineEvaluator evaluator = new KrivineEvaluator(delta, budget);
        ActionEquality actions = new ActionEquality(budget);
        Task tasks = null;
        SpineItem left = new Thunk(leftTerm, ThunkScope.EMPTY);
        SpineItem right = new Thunk(rightTerm, ThunkScope.EMPTY);
        int depth = 0;
        while (true) {
            budget.spend(WorkUnits.STEP);
            left = evaluator.expand(left, depth);
            int head = evaluator.head();
            right = evaluator.expand(right, depth);
            depth = evaluator.depth();
            if (head != evaluator.head()) {
                return false;
            }
            // A push that starts both spines is compared next, and needs no task.
            while (left != null && right != null && !(left instanceof Thunk && right instanceof Thunk)) {
                if (!agree(left, right, actions)) {
                    return false;
                } else if (left.isPush()) {
                    budget.spend(WorkUnits.CELL);
                    tasks = new Task(left, right, depth, tasks);
                } else if (left instanceof SpineItem.Copy copy && copy.action instanceof Node.Pop) {
                    depth--;
                }
                left = left.earlier();
                right = right.earlier();
            }
            if (left == null && right == null) {
                if (tasks == null) {
                    return true;
                }
                left = tasks.left;
                right = tasks.right;
                depth = tasks.depth;
                tasks = tasks.next;
            } else if (left == null || right == null) {
                return false;
            }
        }
    }

    /** Whether two items are the same but for their arguments. */
    private static boolean agree(SpineItem left, SpineItem right, ActionEquality actions) {
        if (left.isPush()) {
            return right.isPush() && left.location().equals(right.location());
        }
        if (left instanceof SpineItem.Call a) {
            return right instanceof SpineItem.Call b && a.index == b.index;
        }
        return right instanceof SpineItem.Copy b && actions.agree(((SpineItem.Copy) left).action, b.action);
    }
}
