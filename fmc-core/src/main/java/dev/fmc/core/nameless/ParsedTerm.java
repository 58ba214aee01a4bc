package dev.fmc.core.nameless;

import dev.fmc.core.Position;
import dev.fmc.core.TextPosition;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.lexical.Lines;
import io.vavr.control.Option;

/** A term that remembers where its actions stood in a text. */
public final class ParsedTerm extends ScopedTerm {
    private final Node node;
    private final String text;
    private final int[] offsets;

    /** The offsets are those of the actions, in the order of a {@link Walk}. */
    public ParsedTerm(Node node, String text, Ints offsets) {
        this.node = node;
        this.text = text;
        this.offsets = offsets.toArray();
    }

    @Override
    Node node() {
        return node;
    }

    /** A nil is mostly not written, so it is placed at the action before it. */
    @Override
    public Option<TextPosition> sourceOf(Position position) {
        Node at = node;
        int index = 0;
        int previous = -1;
        boolean inner = false;
        for (int offset : position.offsets()) {
            if (inner) {
                if (!(at instanceof Node.Push push)) {
                    return Option.none();
                }
                previous = index++;
                at = push.argument();
            }
            for (int i = 0; i < offset; i++) {
                if (!(at instanceof Node.Action action)) {
                    return Option.none();
                }
                previous = index;
                index += (int) (action.size() - action.rest().size());
                at = action.rest();
            }
            inner = true;
        }
        int shown = at instanceof Node.Action ? index : previous;
        return Option.some(Lines.positionOf(text, shown < 0 ? 0 : offsets[shown]));
    }
}
