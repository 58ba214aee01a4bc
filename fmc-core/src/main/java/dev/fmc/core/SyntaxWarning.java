package dev.fmc.core;

import static java.util.Objects.requireNonNull;

/**
 * Something in a text that is legal, but almost surely a slip. See {@link Parser#warnings(String)}.
 *
 * @param position where it stands
 * @param advice how it is read, and how to write what was probably meant
 * @param excerpt the line, cut short if it is long, and a caret beneath the place
 */
public record SyntaxWarning(TextPosition position, String advice, String excerpt) {
    public SyntaxWarning {
        requireNonNull(position, "position");
        requireNonNull(advice, "advice");
        requireNonNull(excerpt, "excerpt");
    }

    /** All three, for a person to read. */
    public String message() {
        return position + ": " + advice + "\n" + excerpt;
    }

    @Override
    public String toString() {
        return message();
    }
}
