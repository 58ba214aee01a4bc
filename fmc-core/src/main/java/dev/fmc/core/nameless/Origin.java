package dev.fmc.core.nameless;

import dev.fmc.core.Position;
import dev.fmc.core.TextPosition;
import dev.fmc.core.lexical.Names;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * Where an action was written: in text that was parsed, or where a host's compiler marked it. Whatever rewrites an action
 * hands its origin on, so that an error can name the source.
 *
 * @param definition the definition of a script that held the action, if any
 * @param inPrelude whether that is one of the prelude's, whose lines a user never wrote
 * @param line from 1; 0 if only the definition is known
 * @param marked whether the position is in a host's own source, rather than in text that was parsed here
 * @param generated whether a translation invented the variable that the action binds or calls, so no message may name it
 */
public record Origin(
        @Nullable String definition, boolean inPrelude, int line, int column, boolean marked, boolean generated) {
    public Origin(@Nullable String definition, boolean inPrelude, int line, int column) {
        this(definition, inPrelude, line, column, false, false);
    }

    /** Checks what a host gives for a mark. */
    public static void requirePlace(int line, int column) {
        if (line < 1 || column < 1) {
            throw new IllegalArgumentException("lines and columns count from 1: " + new TextPosition(line, column));
        }
    }

    /** A mark. */
    public static Origin at(TextPosition position) {
        return new Origin(null, false, position.line(), position.column(), true, false);
    }

    /** The same place, as one in a definition. */
    public Origin in(@Nullable String newDefinition, boolean ofPrelude) {
        return new Origin(newDefinition, ofPrelude, line, column, marked, generated);
    }

    public Origin asGenerated() {
        return new Origin(definition, inPrelude, line, column, marked, true);
    }

    /** That of the action at a position. A nil is mostly not written, so it is placed at the action before it. */
    public static @Nullable Origin of(Node root, Position position) {
        Node at = root;
        Node.Action previous = null;
        boolean inner = false;
        for (int offset : position.offsets()) {
            if (inner) {
                if (!(at instanceof Node.Push push)) {
                    return null;
                }
                previous = push;
                at = push.argument();
            }
            for (int i = 0; i < offset; i++) {
                if (!(at instanceof Node.Action action)) {
                    return null;
                }
                previous = action;
                at = action.rest();
            }
            inner = true;
        }
        Node.Action shown = at instanceof Node.Action action ? action : previous;
        return shown == null ? null : shown.origin();
    }

    public Option<TextPosition> position() {
        return line == 0 ? Option.none() : Option.some(new TextPosition(line, column));
    }

    /** Such as {@code gcd, line 3, column 7}. */
    @Override
    public String toString() {
        return Option.of(definition)
                        .map(Names::spell)
                        .toList()
                        .appendAll(position().map(TextPosition::toString))
                        .mkString(", ")
                + (inPrelude ? " of the prelude" : "");
    }
}
