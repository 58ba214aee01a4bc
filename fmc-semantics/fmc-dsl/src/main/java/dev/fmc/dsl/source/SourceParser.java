package dev.fmc.dsl.source;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.dsl.source.grammar.SourceTermReader;
import dev.fmc.dsl.source.grammar.SourceTypeReader;
import io.vavr.control.Either;

/**
 * Reads source terms and simple types, in ASCII or Unicode. Immutable.
 *
 * <pre>{@code
 * term = \x y. term | let x = term in term | if term then term else term
 *      | write term; term | c := term; term | term infix term | not term | -term | term term
 *      | x | integer | true | false | read | !c | (term)
 *      | @word | @Type"text" | @operator(term, ...)
 * type = o | name | type -> type | (type)
 * }</pre>
 *
 * <p>From loosest to tightest: the sums {@code (+)} and {@code |}; {@code or}; {@code and}; {@code not}; {@code == <
 * <=}; {@code + -}; {@code * div mod}; application. Infix constructs group to the left, and {@code ->} to the right.
 * The forms with {@code @} name the literals and operators of a host. A name in backquotes is never a keyword, and
 * {@code #} starts a comment.
 *
 * <p>{@code a > b}, {@code a >= b} and {@code a != b} are read as the negations of {@code <=}, {@code <} and {@code ==},
 * and {@code -a} as {@code 0 - a}. Each construct is {@linkplain SourceTerm#at marked} with its place in the text.
 */
public final class SourceParser {
    private final Signature signature;
    private final Limits limits;

    private SourceParser(Signature signature, Limits limits) {
        this.signature = requireNonNull(signature, "signature");
        this.limits = requireNonNull(limits, "limits");
    }

    /** The parser for the standard signature, within the default limits. */
    public static SourceParser standard() {
        return of(Signature.standard());
    }

    /** The parser that admits the literals and operators of a signature, within the default limits. */
    public static SourceParser of(Signature signature) {
        return new SourceParser(signature, Limits.defaults());
    }

    /** This parser, within other limits. */
    public SourceParser within(Limits newLimits) {
        return new SourceParser(signature, newLimits);
    }

    /** The term that a text stands for. */
    public Either<SyntaxError, SourceTerm> term(String text) {
        return Cursor.parse(text, limits, in -> new SourceTermReader(in, signature).term());
    }

    /** The type that a text stands for. */
    public Either<SyntaxError, SourceType> type(String text) {
        return Cursor.parse(text, limits, in -> SourceTypeReader.type(in, signature));
    }
}
