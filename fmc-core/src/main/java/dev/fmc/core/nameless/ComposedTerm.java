package dev.fmc.core.nameless;

import dev.fmc.core.metering.Sizes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A composition whose node is made when first asked for, so that a fold of many compositions takes linear time. */
final class ComposedTerm extends ScopedTerm {
    private record Parts(ScopedTerm first, ScopedTerm second) {}

    private final long size;
    /** The parts, until the node replaces them. A race only repeats work, as nodes are immutable. */
    private volatile Object content;

    ComposedTerm(ScopedTerm first, ScopedTerm second) {
        this.size = Sizes.add(first.size(), second.size());
        this.content = new Parts(first, second);
    }

    @Override
    Node node() {
        if (content instanceof Node node) {
            return node;
        }
        Assembler out = new Assembler(unmetered());
        Deque<ScopedTerm> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            ScopedTerm term = pending.pop();
            if (term instanceof ComposedTerm composed && composed.content instanceof Parts parts) {
                pending.push(parts.second());
                pending.push(parts.first());
            } else {
                out.splice(term.node());
            }
        }
        Node node = out.finish();
        content = node;
        return node;
    }

    @Override
    public long size() {
        return size;
    }
}
