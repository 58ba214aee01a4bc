package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.syntax.Notation;
import dev.fmc.core.syntax.Text;
import io.vavr.control.Either;

/**
 * Prints terms and types. ASCII and Unicode text parses back to an equal term or type. Immutable.
 *
 * <p>A form that takes {@link Limits} returns its failure; the other uses the defaults and throws {@link FmcException}.
 */
public final class Printer {
    private final Text text;

    private Printer(Notation notation, Signature signature, int width) {
        this.text = new Text(notation, signature, width);
    }

    /** Prints as {@code toString} does: {@code <f:(Z > Z)>.[2].f.[3].mul}. */
    public static Printer ascii() {
        return in(Notation.ASCII);
    }

    /** Prints the paper's symbols: {@code ⟨f:(ℤ ⇒ ℤ)⟩.[2].f.[3].×}. */
    public static Printer unicode() {
        return in(Notation.UNICODE);
    }

    /** Prints for LaTeX's math mode, with {@code amssymb}. Names are escaped. */
    public static Printer latex() {
        return in(Notation.LATEX);
    }

    private static Printer in(Notation notation) {
        return new Printer(notation, Signature.standard(), Integer.MAX_VALUE);
    }

    /** Wraps terms after dots, to lines of this many characters where the actions allow it, and indents arguments. */
    public Printer withWidth(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("a width must be positive: " + columns);
        }
        return new Printer(text.notation(), text.signature(), columns);
    }

    /** Prints for a parser with this signature: a free variable that is named like one of its constants is quoted. */
    public Printer withSignature(Signature signature) {
        return new Printer(text.notation(), requireNonNull(signature, "signature"), text.width());
    }

    /** The text of a term. */
    public String print(Term term) {
        return Budget.orThrow(print(term, Limits.defaults()));
    }

    /** The text of a term, within limits. */
    public Either<LimitExceeded, String> print(Term term, Limits limits) {
        return Budget.run(limits, budget -> text.print(Node.of(term), budget));
    }

    /** The text of a type. */
    public String print(Type type) {
        return Budget.orThrow(print(type, Limits.defaults()));
    }

    /** The text of a type, within limits. */
    public Either<LimitExceeded, String> print(Type type, Limits limits) {
        return Budget.run(limits, budget -> text.print(type, budget));
    }

    /** The text of a term; if it is longer than {@code length}, that much of it and three dots. For messages. */
    public String abbreviate(Term term, int length) {
        return text.abbreviate(Node.of(term), length);
    }

    /** The text of a type; if it is longer than {@code length}, that much of it and three dots. For messages. */
    public String abbreviate(Type type, int length) {
        return text.abbreviate(requireNonNull(type, "type"), length);
    }
}
