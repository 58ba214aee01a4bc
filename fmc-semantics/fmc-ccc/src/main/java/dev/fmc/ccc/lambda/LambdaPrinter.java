package dev.fmc.ccc.lambda;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.lexical.Lines;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Either;

/**
 * Prints λ-terms and their types, as text that parses back. Immutable.
 *
 * <p>A form that takes {@link Limits} returns its failure; the other uses the defaults and throws {@link FmcException}.
 */
public final class LambdaPrinter {
    private static final int SHOWN_WHEN_CUT = 200;

    private final boolean unicode;
    private final Signature signature;

    private LambdaPrinter(boolean unicode, Signature signature) {
        this.unicode = unicode;
        this.signature = requireNonNull(signature, "signature");
    }

    /** Prints as {@code toString} does: {@code \f: Z * Z -> B. f (1, 2)}. */
    public static LambdaPrinter ascii() {
        return new LambdaPrinter(false, Signature.standard());
    }

    /** Prints the paper's symbols: {@code λf: ℤ × ℤ → 𝔹. f (1, 2)}. */
    public static LambdaPrinter unicode() {
        return new LambdaPrinter(true, Signature.standard());
    }

    /** Prints for a parser with this signature: a variable that is named like one of its constants is quoted. */
    public LambdaPrinter withSignature(Signature newSignature) {
        return new LambdaPrinter(unicode, newSignature);
    }

    /** The text of a term. */
    public String print(LambdaTerm term) {
        return Budget.orThrow(print(term, Limits.defaults()));
    }

    /** The text of a term, within limits. */
    public Either<LimitExceeded, String> print(LambdaTerm term, Limits limits) {
        return Budget.run(limits, budget -> write(term, budget));
    }

    /** The text of a type. */
    public String print(LambdaType type) {
        return Budget.orThrow(print(type, Limits.defaults()));
    }

    /** The text of a type, within limits. */
    public Either<LimitExceeded, String> print(LambdaType type, Limits limits) {
        return Budget.run(limits, budget -> write(type, budget));
    }

    /** The text of a term; if it is longer than {@code length}, that much of it and three dots. For messages. */
    public String abbreviate(LambdaTerm term, int length) {
        return startOf(requireNonNull(term, "term"), length);
    }

    /** The text of a pattern; if it is longer than {@code length}, that much of it and three dots. For messages. */
    public String abbreviate(LambdaPattern pattern, int length) {
        return startOf(requireNonNull(pattern, "pattern"), length);
    }

    /** The text of a type; if it is longer than {@code length}, that much of it and three dots. For messages. */
    public String abbreviate(LambdaType type, int length) {
        return startOf(requireNonNull(type, "type"), length);
    }

    /** The text for {@code toString}: all of it, or its start and the limit that it exceeds. */
    static String describe(Object root) {
        try {
            return ascii().write(root, Budget.uninterruptible(Limits.defaults()));
        } catch (Budget.Exhausted exhausted) {
            return brief(root) + " (cut short: " + exhausted.reason().message() + " and use a LambdaPrinter)";
        }
    }

    /** The text for a message: at most its start. */
    static String brief(Object root) {
        return ascii().startOf(root, SHOWN_WHEN_CUT);
    }

    private String startOf(Object root, int most) {
        Budget budget = Budget.uninterruptible(Limits.defaults().withTextLength(most));
        LambdaWriter writer = new LambdaWriter(unicode, signature, budget, false);
        try {
            return writer.write(root);
        } catch (Budget.Exhausted cut) {
            return Lines.start(writer.text, most) + "...";
        }
    }

    private String write(Object root, Budget budget) {
        return new LambdaWriter(unicode, signature, budget, true).write(requireNonNull(root));
    }
}
