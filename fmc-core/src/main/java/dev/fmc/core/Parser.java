package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.syntax.SlipCollector;
import dev.fmc.core.syntax.Slips;
import dev.fmc.core.syntax.TermParser;
import dev.fmc.core.syntax.TextFiles;
import dev.fmc.core.syntax.TypeParser;
import io.vavr.collection.Seq;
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
        return Cursor.parse(text, limits, in -> TermParser.term(in, signature, Slips.IGNORED));
    }

    /** The term in a file, in UTF-8 or in UTF-16 with a byte order mark. The text length limit counts its bytes. */
    public Either<SyntaxError, Term> term(Path file) throws IOException {
        return TextFiles.read(file, limits).flatMap(this::term);
    }

    /**
     * What is legal in the text of a term, but almost surely a slip: {@code [3].[4].*}, {@code [1] f}, {@code [1.5]},
     * {@code λx.x}, or a free variable that is nearly the name of a binder. At most 100, in the order of the text. What
     * is warned of may change between releases.
     */
    public Either<SyntaxError, Seq<SyntaxWarning>> warnings(String text) {
        return Cursor.parse(text, limits, in -> {
            SlipCollector slips = new SlipCollector(signature, in.budget());
            TermParser.term(in, signature, slips);
            return slips.warnings(text, name -> false);
        });
    }

    /** The warnings for the term in a file, which is read as by {@link #term(Path)}. */
    public Either<SyntaxError, Seq<SyntaxWarning>> warnings(Path file) throws IOException {
        return TextFiles.read(file, limits).flatMap(this::warnings);
    }

    /** The type that a text stands for. */
    public Either<SyntaxError, Type> type(String text) {
        return Cursor.parse(text, limits, in -> new TypeParser(in, signature, Slips.IGNORED).type());
    }

    /** The type in a file, which is read as by {@link #term(Path)}. */
    public Either<SyntaxError, Type> type(Path file) throws IOException {
        return TextFiles.read(file, limits).flatMap(this::type);
    }
}
