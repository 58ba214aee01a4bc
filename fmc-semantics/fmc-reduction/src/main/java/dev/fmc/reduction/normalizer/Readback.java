package dev.fmc.reduction.normalizer;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import dev.fmc.core.support.Primitives;
import org.jspecify.annotations.Nullable;

/** Builds a normal form from its last action back to its first, evaluating each argument when it gets there. */
public final class Readback {
    /** A push whose argument is being built, with what is built after it and what is still to come before it. */
    private record Open(
            Location location,
            Node rest,
            @Nullable Item before,
            int depth,
            @Nullable Open outer) {}

    private Readback() {}

    /** The β-normal or βδ-normal form of a node of reach 0. */
    public static Node normalize(Node term, boolean delta, Budget budget) {
        Evaluator evaluator = new Evaluator(delta, budget);
        Item item = evaluator.spine(new Closure(term, Env.EMPTY), 0);
        int depth = evaluator.depth();
        Node built = Node.nil();
        Open open = null;
        long size = 0;
        while (true) {
            if (item == null) {
                if (open == null) {
                    return built;
                }
                built = new Node.Push(built, open.location, open.rest);
                item = open.before;
                depth = open.depth;
                open = open.outer;
                continue;
            }
            budget.checkSize(++size);
            budget.spend(Cost.NODE);
            if (item instanceof Item.Push push) {
                open = new Open(push.location, built, push.before, depth, open);
                built = Node.nil();
                item = evaluator.spine(push.argument, depth);
                depth = evaluator.depth();
            } else if (item instanceof Item.Call call) {
                built = Variables.call(call.index, built);
                item = item.before;
            } else {
                built = copy(((Item.Copy) item).action, built, budget);
                depth -= built instanceof Node.Pop ? 1 : 0;
                item = item.before;
            }
        }
    }

    /** The action before another rest. */
    @SuppressWarnings("ReferenceEquality") // A node that has this very rest is used again.
    static Node copy(Node.Action action, Node rest, Budget budget) {
        if (action.rest() == rest) {
            return action;
        }
        if (action instanceof Node.Const constant && constant.constant() instanceof Literal literal) {
            // The new node hashes the literal.
            Primitives.admit(literal, budget);
        }
        return action.withRest(rest);
    }
}
