package dev.fmc.reduction.rewriting;

import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A term with a hole, kept as the actions on the way to the hole. Its binders capture in what is plugged in. */
final class TermContext {
    /** The work that pays for the memory of a node. */
    static final int NODE_COST = 10;

    private final List<Node.Action> path = new ArrayList<>();
    /** The pushes on the path that have the hole in their argument. */
    private final BitSet entered = new BitSet();

    private int binders;

    /** Moves the hole to a position in a term, and gives what stands there. */
    Node descend(Node term, Position position) {
        Node node = term;
        boolean inner = false;
        for (int offset : position.offsets()) {
            if (inner) {
                entered.set(path.size());
                path.add((Node.Push) node);
                node = ((Node.Push) node).argument();
            }
            for (int i = 0; i < offset; i++) {
                node = pass((Node.Action) node);
            }
            inner = true;
        }
        return node;
    }

    /** Moves the hole along a spine to its first action on a location, and gives that. */
    Node.Action advanceTo(Location location, Node spine) {
        Node.Action action = (Node.Action) spine;
        while (!location.equals(TermOutline.location(action))) {
            action = (Node.Action) pass(action);
        }
        return action;
    }

    private Node pass(Node.Action action) {
        path.add(action);
        binders += action instanceof Node.Pop ? 1 : 0;
        return action.rest();
    }

    /** The number of binders in scope at the hole. */
    int binders() {
        return binders;
    }

    Node plug(Node filling, Budget budget) {
        Node node = filling;
        for (int i = path.size() - 1; i >= 0; i--) {
            budget.spend(NODE_COST);
            Node.Action action = path.get(i);
            node = entered.get(i) && action instanceof Node.Push push
                    ? new Node.Push(node, push.location(), push.rest(), push.origin())
                    : action.withRest(node);
        }
        return node;
    }
}
