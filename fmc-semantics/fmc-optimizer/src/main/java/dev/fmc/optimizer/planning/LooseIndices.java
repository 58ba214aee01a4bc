package dev.fmc.optimizer.planning;

import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The indices that point outside a pushed term. Each term is read once, however deep it is nested. */
public final class LooseIndices {
    private final IdentityHashMap<Node, SortedSet<Integer>> known = new IdentityHashMap<>();
    private final Budget budget;

    private record Argument(Node term, int depth) {}

    public LooseIndices(Budget budget) {
        this.budget = budget;
    }

    public SortedSet<Integer> of(Node term) {
        return find(term).run(budget);
    }

    private Rec<SortedSet<Integer>> find(Node term) {
        SortedSet<Integer> found = known.get(term);
        if (found != null) {
            return Rec.done(found);
        }
        SortedSet<Integer> loose = new TreeSet<>();
        List<Argument> arguments = new ArrayList<>();
        int depth = 0;
        for (Node at = term; at.reach() > depth && at instanceof Node.Action action; at = action.rest()) {
            budget.spend(1);
            if (action instanceof Node.Pop) {
                depth++;
            } else if (action instanceof Node.Bound variable && variable.index() >= depth) {
                loose.add(variable.index() - depth);
            } else if (action instanceof Node.Push push && push.argument().reach() > depth) {
                arguments.add(new Argument(push.argument(), depth));
            }
        }
        return Rec.traverse(
                        arguments,
                        argument -> find(argument.term()).map(inner -> {
                            budget.spend(4L * inner.size());
                            inner.tailSet(argument.depth()).forEach(index -> loose.add(index - argument.depth()));
                            return inner;
                        }))
                .map(all -> {
                    known.put(term, loose);
                    return loose;
                });
    }
}
