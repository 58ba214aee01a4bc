package dev.fmc.core.nameless;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.TermFold;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;

/** Runs a {@link TermFold}: lists the nodes in the order of the text, then combines them from the last. */
final class Folding {
    private Folding() {}

    static <R> R fold(Node root, TermFold<R> fold, Budget budget) {
        budget.checkSize(root.size());
        BinderNames binders = new BinderNames(root, budget.length(Limit.SIZE, root.size()), budget);
        Deque<Node> nodes = new ArrayDeque<>();
        Deque<String> names = new ArrayDeque<>();
        for (Walk walk = new Walk(root); walk.next(); ) {
            budget.spend(1);
            nodes.push(walk.node());
            names.push(walk.node() instanceof Node.Action ? binders.visit(walk) : "");
        }
        Deque<R> results = new ArrayDeque<>();
        while (!nodes.isEmpty()) {
            budget.spend(1);
            results.push(requireNonNull(combine(nodes.pop(), names.pop(), results, fold), "the fold's result"));
        }
        return results.pop();
    }

    private static <R> R combine(Node node, String name, Deque<R> results, TermFold<R> fold) {
        return switch (node.kind()) {
            case NIL -> fold.nil();
            case BOUND, FREE -> fold.call(name, results.pop());
            case LITERAL, OPERATOR, IF -> fold.primitive(((Node.Const) node).constant(), results.pop());
            // The argument's result is above the rest's.
            case PUSH -> fold.push(results.pop(), ((Node.Push) node).location(), results.pop());
            case POP -> {
                Node.Pop pop = (Node.Pop) node;
                yield fold.pop(pop.location(), name, Option.of(pop.annotation()), results.pop());
            }
        };
    }
}
