package dev.fmc.types.errors;

import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.TextPosition;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.script.Definition;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Where an error lies: in a term, or in the body of a definition. */
public record Place(@Nullable String definition, Position position, Option<TextPosition> source) {
    public static Place in(Term term, Position position) {
        return new Place(null, position, term.sourceOf(position));
    }

    public static Place in(Definition definition, Position position) {
        return at(definition, position, Origin.of(definition.body(), position));
    }

    /** The definition as a whole. */
    public static Place of(Definition definition) {
        return at(definition, Position.root(), null);
    }

    /** A checked script holds copies of the prelude's actions, whose lines are not in the user's text. */
    private static Place at(Definition definition, Position position, @Nullable Origin action) {
        Origin origin = action == null ? definition.origin() : action;
        return new Place(definition.name(), position, origin.inPrelude() ? Option.none() : origin.position());
    }

    /** Such as {@code main, line 3, column 7} or {@code position 8.3}. */
    @Override
    public String toString() {
        return (definition == null ? "" : TypePhrases.variable(definition) + ", ")
                + source.fold(() -> "position " + position, TextPosition::toString);
    }
}
