package dev.fmc.reduction.normalizer;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** Builds a normal form from its last action back to its first, evaluating each argument when it gets there. */
public final class NormalFormBuilder {
    /** A push whose argument is being built. Pushes that are alike and directly nested, as in a numeral, share one. */
    private static final class Hole {
        final @Nullable SpineItem earlier;
        final Location location;
        final Node rest;
        final @Nullable Hole outer;
        int count = 1;

        Hole(SpineItem push, Node rest, @Nullable Hole outer) {
            this.earlier = push.earlier();
            this.location = push.location();
            this.rest = rest;
            this.outer = outer;
        }

        @SuppressWarnings("ReferenceEquality") // Identity is cheap, and a miss costs only memory.
        boolean repeats(SpineItem push, Node pushRest) {
            return rest == pushRest && earlier == push.earlier() && location == push.location() && count < 1 << 30;
        }
    }

    private NormalFormBuilder() {}

    /** The β-normal or βδ-normal form of a node of reach 0. */
    public static Node normalize(Node term, boolean delta, Budget budget) {
        KrivineEvaluator evaluator = new KrivineEvaluator(delta, budget);
        RecentPushes recent = new RecentPushes();
        Hole hole = null;
        SpineItem item = new Thunk(term, ThunkScope.EMPTY);
        int depth = 0;
        long size = 0;
        while (true) {
            item = evaluator.expand(item, depth);
            depth = evaluator.depth();
            Node built = Node.nil();
            long found = 0;
            if (evaluator.head() != KrivineEvaluator.NO_HEAD) {
                built = CommonParts.call(evaluator.head());
                found++;
            }
            while (item == null || !item.isPush()) {
                if (item instanceof SpineItem.Copy copy) {
                    built = copy(copy.action, built, budget);
                    depth -= copy.action instanceof Node.Pop ? 1 : 0;
                    item = item.earlier();
                    found++;
                } else if (item instanceof SpineItem.Call call) {
                    built = new Node.Bound(call.index, built);
                    item = item.earlier();
                    found++;
                } else if (hole != null) {
                    built = recent.push(built, hole.location, hole.rest, size);
                    item = hole.earlier;
                    hole = --hole.count > 0 ? hole : hole.outer;
                } else {
                    budget.checkSize(size + found);
                    return built;
                }
            }
            size += found + 1;
            budget.checkSize(size);
            budget.spend(WorkUnits.NODE * (found + 1));
            if (hole != null && hole.repeats(item, built)) {
                hole.count++;
            } else {
                hole = new Hole(item, built, hole);
            }
        }
    }

    /** The action before another rest. */
    @SuppressWarnings("ReferenceEquality") // A node that has this very rest is used again.
    static Node copy(Node.Action action, Node rest, Budget budget) {
        if (action instanceof Node.Const constant && constant.constant() instanceof Literal literal) {
            Primitives.admit(literal, budget);
        }
        return action.rest() == rest ? action : action.withRest(rest);
    }
}
