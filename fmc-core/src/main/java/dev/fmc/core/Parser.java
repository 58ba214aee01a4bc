package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.syntax.Decoding;
import dev.fmc.core.syntax.TermParser;
import dev.fmc.core.syntax.TypeParser;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads terms and types, in ASCII or Unicode. Immutable.
 *
 * <p>A name is a bound variable if a binder is in scope, else a constant if the signature has it, else a free variable.
 * A name in backquotes is never a constant.
 */
public final class Parser {
    private static final Parser STANDARD = new Parser(Signature.standard(), Limits.defaults());

    private final Signature signature;
    private final Limits limits;

    private Parser(Signature signature, Limits limits) {
        this.signature = requireNonNull(signature, "signature");
        this.limits = requireNonNull(limits, "limits");
    }

    /** The parser for the standard signature, within the default limits. */
    public static Parser standard() {
        return STANDARD;
    }

    /** The parser for a signature, within the default limits. */
    public static Parser of(Signature signature) {
        return new Parser(signature, Limits.defaults());
    }

    /** This parser, within other limits. */
    public Parser within(Limits newLimits) {
        return new Parser(signature, newLimits);
    }

    /** The term that a text stands for. */
    public Either<SyntaxError, Term> term(String text) {
        return Cursor.parse(text, limits, in -> TermParser.term(in, signature));
    }

    /** The term in a file, in UTF-8 or in UTF-16 with a byte order mark. The text length limit counts its bytes. */
    public Either<SyntaxError, Term> term(Path file) throws IOException {
        return Decoding.read(file, limits).flatMap(this::term);
    }

    /** The type that a text stands for. */
    public Either<SyntaxError, Type> type(String text) {
        return Cursor.parse(text, limits, in -> new TypeParser(in).type());
    }

    /** The type in a file, which is read as by {@link #term(Path)}. */
    public Either<SyntaxError, Type> type(Path file) throws IOException {
        return Decoding.read(file, limits).flatMap(this::type);
    }
}
