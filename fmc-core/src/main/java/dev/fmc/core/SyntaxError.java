package dev.fmc.core;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.lexical.Lines;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.nameless.Origin;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Why a text could not be read, and where. */
public final class SyntaxError implements Failure {
    private final TextPosition position;
    private final String expected;
    private final String found;
    private final String excerpt;
    private final Option<LimitExceeded> limit;
    private final Option<String> definition;

    private SyntaxError(String text, int offset, String expected, Option<LimitExceeded> limit) {
        checkIndex(offset, text.length() + 1L);
        this.position = Lines.positionOf(text, offset);
        this.expected = requireNonNull(expected, "expected");
        this.found = Lines.tokenAt(text, offset);
        this.excerpt = Lines.excerpt(text, offset);
        this.limit = limit;
        this.definition = Option.none();
    }

    private SyntaxError(SyntaxError error, String definition) {
        this.position = error.position;
        this.expected = error.expected;
        this.found = error.found;
        this.excerpt = error.excerpt;
        this.limit = error.limit;
        this.definition = Option.some(Names.require(definition));
    }

    /** The error of a parser that expected something else at this offset, from 0 to the length of the text. */
    public static SyntaxError of(String text, int offset, String expected) {
        return new SyntaxError(text, offset, expected, Option.none());
    }

    /** The error of a parser that reached a limit at this offset, from 0 to the length of the text. */
    public static SyntaxError of(String text, int offset, LimitExceeded limit) {
        return new SyntaxError(text, offset, "a text within the limits", Option.some(requireNonNull(limit, "limit")));
    }

    /** This error, as one in a definition of a script. */
    public SyntaxError inDefinition(String name) {
        return new SyntaxError(this, name);
    }

    /** The definition of a script in which the error stands, if any. */
    public Option<String> definition() {
        return definition;
    }

    /** The line, from 1. */
    public int line() {
        return position.line();
    }

    /** The column in code points, from 1. */
    public int column() {
        return position.column();
    }

    /** What would have been right here, in words. */
    public String expected() {
        return expected;
    }

    /** What stands here instead. */
    public String found() {
        return found;
    }

    /** The line, cut short if it is long, and a caret beneath the place. */
    public String excerpt() {
        return excerpt;
    }

    /** The limit that stopped the parser, if that is what went wrong. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public String message() {
        String problem =
                limit.map(LimitExceeded::message).getOrElse(() -> "found " + found + " but expected " + expected);
        return new Origin(definition.getOrNull(), false, line(), column()) + ": " + problem + "\n" + excerpt;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SyntaxError that && message().equals(that.message());
    }

    @Override
    public int hashCode() {
        return message().hashCode();
    }

    @Override
    public String toString() {
        return message();
    }
}
