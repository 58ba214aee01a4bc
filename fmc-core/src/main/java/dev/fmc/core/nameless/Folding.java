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
        if (node instanceof Node.Nil) {
            return fold.nil();
        } else if (node instanceof Node.Push push) {
            R argument = results.pop();
            return fold.push(argument, push.location(), results.pop());
        } else if (node instanceof Node.Pop pop) {
            return fold.pop(pop.location(), name, Option.of(pop.annotation()), results.pop());
        } else if (node instanceof Node.Const constant) {
            return fold.primitive(constant.constant(), results.pop());
        }
        return fold.call(name, results.pop());
    }
}
