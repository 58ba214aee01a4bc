package dev.fmc.reduction.normalizer;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** Compares two normal forms one spine at a time, building neither, and stops at the first difference. */
public final class Conversion {
    /** Two pushes under so many binders, whose arguments are still to be compared. */
    private static final class Task {
        final Item left;
        final Item right;
        final int depth;
        final @Nullable Task next;

        Task(Item left, Item right, int depth, @Nullable Task next) {
            this.left = left;
            this.right = right;
            this.depth = depth;
            this.next = next;
        }
    }

    private Conversion() {}

    /** Whether two nodes of reach 0 have the same β-normal or βδ-normal form. */
    public static boolean holds(Node leftTerm, Node rightTerm, boolean delta, Budget budget) {
        Evaluator evaluator = new Evaluator(delta, budget);
        Actions actions = new Actions(budget);
        Task tasks = null;
        Item left = new Closure(leftTerm, Env.EMPTY);
        Item right = new Closure(rightTerm, Env.EMPTY);
        int depth = 0;
        while (true) {
            budget.spend(Cost.STEP);
            left = evaluator.expand(left, depth);
            int head = evaluator.head();
            right = evaluator.expand(right, depth);
            depth = evaluator.depth();
            if (head != evaluator.head()) {
                return false;
            }
            // A push that starts both spines is compared next, and needs no task.
            while (left != null && right != null && !(left instanceof Closure && right instanceof Closure)) {
                if (!agree(left, right, actions)) {
                    return false;
                } else if (left.isPush()) {
                    budget.spend(Cost.CELL);
                    tasks = new Task(left, right, depth, tasks);
                } else if (left instanceof Item.Copy copy && copy.action instanceof Node.Pop) {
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
    private static boolean agree(Item left, Item right, Actions actions) {
        if (left.isPush()) {
            return right.isPush() && left.location().equals(right.location());
        }
        if (left instanceof Item.Call a) {
            return right instanceof Item.Call b && a.index == b.index;
        }
        return right instanceof Item.Copy b && actions.agree(((Item.Copy) left).action, b.action);
    }
}
