package dev.fmc.reduction.normalizer;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import dev.fmc.core.support.Ints;
import dev.fmc.core.support.Primitives;
import java.util.ArrayDeque;
import java.util.Deque;

/** Builds a normal form from its last action back to its first, evaluating each argument when it gets there. */
public final class Readback {
    private Readback() {}

    /** The β-normal or βδ-normal form of a node of reach 0. */
    public static Node normalize(Node term, boolean delta, Budget budget) {
        Evaluator evaluator = new Evaluator(delta, budget);
        Spine spine = new Spine(0, 16);
        // For each push whose argument is being built: its location, its rest, and where the spine around it starts.
        Deque<Location> locations = new ArrayDeque<>();
        Deque<Node> rests = new ArrayDeque<>();
        Ints starts = new Ints();
        int start = 0;
        Node built = Node.nil();
        evaluator.expand(new Closure(term, Env.EMPTY), spine);
        for (long size = 1; ; size++) {
            while (spine.size() == start) {
                if (starts.isEmpty()) {
                    return built;
                }
                Location location = locations.pop();
                Node rest = rests.pop();
                built = new Node.Push(built, location, rest);
                start = starts.pop();
            }
            budget.checkSize(size);
            budget.spend(Cost.NODE);
            Item item = spine.removeLast();
            if (item instanceof Item.Call call) {
                built = call.before(built);
            } else if (item instanceof Item.Copy copy) {
                built = copy(copy.action, built, budget);
            } else {
                locations.push(item.location());
                rests.push(built);
                starts.push(start);
                start = spine.size();
                built = Node.nil();
                evaluator.expand(item, spine);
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
