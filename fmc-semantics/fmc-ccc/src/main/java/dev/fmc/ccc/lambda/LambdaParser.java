package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.lexical.Cursor;
import io.vavr.control.Either;

/**
 * Reads λ-terms, patterns and types, in ASCII or Unicode. Immutable.
 *
 * <pre>{@code
 * \(f: Z -> Z * Z, x: Z). let (a, b) = f x in + (a, b)
 * }</pre>
 *
 * <p>A name is a constant if the signature has it, else a variable. A name in backquotes is always a variable.
 */
public final class LambdaParser {
    private static final LambdaParser STANDARD = of(Signature.standard());

    private final Signature signature;
    private final Limits limits;

    private LambdaParser(Signature signature, Limits limits) {
        this.signature = requireNonNull(signature, "signature");
        this.limits = requireNonNull(limits, "limits");
    }

    /** The parser for the standard signature, within the default limits. */
    public static LambdaParser standard() {
        return STANDARD;
    }

    /** The parser for a signature, within the default limits. */
    public static LambdaParser of(Signature signature) {
        return new LambdaParser(signature, Limits.defaults());
    }

    /** This parser, within other limits. */
    public LambdaParser within(Limits newLimits) {
        return new LambdaParser(signature, newLimits);
    }

    /** The term that a text stands for. */
    public Either<SyntaxError, LambdaTerm> term(String text) {
        return Cursor.parse(text, limits, in -> {
            LambdaTerm term = new LambdaGrammar(in, signature).term().run(in.budget());
            in.budget().checkSize(term.size());
            return term;
        });
    }

    /** The pattern that a text such as {@code (x: Z, f: Z -> Z)} stands for. */
    public Either<SyntaxError, LambdaPattern> pattern(String text) {
        return Cursor.parse(text, limits, in -> new LambdaGrammar(in, signature).pattern());
    }

    /** The type that a text such as {@code Z * B -> ()} stands for. */
    public Either<SyntaxError, LambdaType> type(String text) {
        return Cursor.parse(text, limits, in -> {
            LambdaType type = new LambdaTypeGrammar(in).type().run(in.budget());
            in.budget().checkSize(type.toFmc().size());
            return type;
        });
    }
}
