package dev.fmc.reduction.rewriting;

import static dev.fmc.reduction.rewriting.TermOutline.NONE;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.util.BitSet;

/**
 * The η-normal form in linear time. A step removes a variable's only occurrence, so the counts of the others stay
 * valid, and it can only make a redex that starts earlier in the text. One pass from the end therefore finds them all.
 * A β-normal term stays β-normal.
 */
public final class EtaNormalizer {
    private final TermOutline outline;
    private final BitSet removed = new BitSet();
    /** For each action, the first from there on its location, in its head context, that no later pop removes. */
    private final int[] survivor;
    /** For each action, how many are left of the spine from there. */
    private final int[] length;
    /** For each action, the binder of the first bound variable on the spine from there. */
    private final int[] called;

    private EtaNormalizer(TermOutline outline) {
        this.outline = outline;
        this.survivor = new int[outline.size()];
        this.length = new int[outline.size()];
        this.called = new int[outline.size()];
    }

    public static Node normalize(Node term, Budget budget) {
        EtaNormalizer eta = new EtaNormalizer(new TermOutline(term, budget));
        for (int i = eta.outline.size() - 1; i >= 0; i--) {
            budget.spend(2);
            eta.visit(i);
        }
        return eta.removed.isEmpty() ? term : eta.rebuild(term, budget);
    }

    private void visit(int i) {
        int next = outline.next(i);
        int push = survivorAfter(i);
        boolean redex = outline.action(i) instanceof Node.Pop && outline.occurrences(i) == 1 && pushesJust(push, i);
        if (redex) {
            removed.set(i);
            removed.set(push);
        }
        survivor[i] = redex ? survivorAfter(push) : i;
        length[i] = (next == NONE ? 0 : length[next]) + (redex ? -1 : 1);
        called[i] = outline.action(i) instanceof Node.Bound ? outline.binder(i) : next == NONE ? NONE : called[next];
    }

    private int survivorAfter(int i) {
        return outline.following(i) == NONE ? NONE : survivor[outline.following(i)];
    }

    /** Whether an action pushes what reduces to the variable of this pop. */
    private boolean pushesJust(int push, int pop) {
        int argument = push != NONE && outline.action(push) instanceof Node.Push ? outline.argument(push) : NONE;
        return argument != NONE && length[argument] == 1 && called[argument] == pop;
    }

    private Node rebuild(Node term, Budget budget) {
        Assembler out = new Assembler(budget);
        int[] levels = new int[outline.size()];
        for (Walk walk = new Walk(term); walk.next(); ) {
            Node node = walk.node();
            int i = (int) walk.index();
            out.at(node instanceof Node.Action action ? action.origin() : null);
            if (node instanceof Node.Action && removed.get(i)) {
                if (node instanceof Node.Push && walk.next()) {
                    walk.skip();
                }
            } else if (node instanceof Node.Pop pop) {
                levels[i] = out.pop(pop.location(), pop.name(), pop.annotation());
            } else if (node instanceof Node.Bound) {
                out.bound(levels[outline.binder(i)]);
            } else {
                out.copy(walk);
            }
        }
        return out.finish();
    }
}
