package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import org.jspecify.annotations.Nullable;

/** Compares two normal forms one spine at a time, building neither, and stops at the first difference. */
public final class Conversion {
    /** Two arguments that are still to be compared, under so many binders. */
    private record Pair(
            Closure left,
            Closure right,
            int depth,
            @Nullable Pair next) {}

    private Conversion() {}

    /** Whether two nodes of reach 0 have the same β-normal or βδ-normal form. */
    public static boolean holds(Node left, Node right, boolean delta, Budget budget) {
        Evaluator evaluator = new Evaluator(delta, budget);
        Actions actions = new Actions(budget);
        Pair pairs = new Pair(new Closure(left, Env.EMPTY), new Closure(right, Env.EMPTY), 0, null);
        while (pairs != null) {
            Item a = evaluator.spine(pairs.left, pairs.depth);
            Item b = evaluator.spine(pairs.right, pairs.depth);
            int depth = evaluator.depth();
            pairs = pairs.next;
            for (; a != null && b != null; a = a.before, b = b.before) {
                if (a instanceof Item.Push x && b instanceof Item.Push y && x.location.equals(y.location)) {
                    pairs = new Pair(x.argument, y.argument, depth, pairs);
                } else if (a instanceof Item.Copy x && b instanceof Item.Copy y && actions.agree(x.action, y.action)) {
                    depth -= x.action instanceof Node.Pop ? 1 : 0;
                } else if (!(a instanceof Item.Call x && b instanceof Item.Call y && x.index == y.index)) {
                    return false;
                }
            }
            if (a != null || b != null) {
                return false;
            }
        }
        return true;
    }
}
