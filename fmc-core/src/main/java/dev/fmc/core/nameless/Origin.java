package dev.fmc.core.nameless;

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
 */
public record Origin(@Nullable String definition, boolean inPrelude, int line, int column) {
    public static Origin at(TextPosition position) {
        return new Origin(null, false, position.line(), position.column());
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
