package dev.fmc.core.nameless;

import dev.fmc.core.Position;
import dev.fmc.core.TextPosition;
import io.vavr.control.Option;

/** A term that is all of one text, so that the lines of its origins are lines of that text. */
public final class ParsedTerm extends ScopedTerm {
    private final Node node;

    public ParsedTerm(Node node) {
        this.node = node;
    }

    @Override
    Node node() {
        return node;
    }

    @Override
    public Option<TextPosition> sourceOf(Position position) {
        return node instanceof Node.Nil
                ? Option.when(position.equals(Position.of(0)), new TextPosition(1, 1))
                : Option.of(Origin.of(node, position)).flatMap(Origin::position);
    }
}
