package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;

/** Compares two normal forms one spine at a time, building neither, and stops at the first difference. */
public final class Conversion {
    private Conversion() {}

    /** Whether two nodes of reach 0 have the same β-normal or βδ-normal form. */
    public static boolean holds(Node left, Node right, boolean delta, Budget budget) {
        Evaluator evaluator = new Evaluator(delta, budget);
        Actions actions = new Actions(budget);
        Spine lefts = new Spine(0, 16);
        Spine rights = new Spine(0, 16);
        lefts.add(new Closure(left, Env.EMPTY));
        rights.add(new Closure(right, Env.EMPTY));
        while (lefts.size() > 0) {
            Item a = lefts.removeLast();
            Item b = rights.removeLast();
            boolean agree;
            if (a instanceof Item.Call || b instanceof Item.Call) {
                agree = a instanceof Item.Call x && b instanceof Item.Call y && x.index == y.index;
            } else if (a instanceof Item.Copy || b instanceof Item.Copy) {
                agree = a instanceof Item.Copy x && b instanceof Item.Copy y && actions.agree(x.action, y.action);
            } else if (a.location().equals(b.location())) {
                evaluator.expand(a, lefts);
                evaluator.expand(b, rights);
                agree = lefts.size() == rights.size();
            } else {
                agree = false;
            }
            if (!agree) {
                return false;
            }
        }
        return true;
    }
}
