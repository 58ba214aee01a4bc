package dev.fmc.dsl.source;

import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Either;

/**
 * Prints source terms and simple types on one line, as text that parses back to an equal term or type. Immutable.
 *
 * <p>A form that takes {@link Limits} returns its failure; the other uses the defaults and throws {@link FmcException}.
 */
public final class SourcePrinter {
    private final boolean unicode;

    private SourcePrinter(boolean unicode) {
        this.unicode = unicode;
    }

    /** Prints as {@code toString} does: {@code \x. x * 2 (+) 0}. */
    public static SourcePrinter ascii() {
        return new SourcePrinter(false);
    }

    /** Prints the paper's symbols: {@code λx. x × 2 ⊕ 0}. */
    public static SourcePrinter unicode() {
        return new SourcePrinter(true);
    }

    /** The text of a term. */
    public String print(SourceTerm term) {
        return Budget.orThrow(print(term, Limits.defaults()));
    }

    /** The text of a term, within limits. */
    public Either<LimitExceeded, String> print(SourceTerm term, Limits limits) {
        return Budget.run(limits, budget -> SourceWriter.text(term, unicode, budget));
    }

    /** The text of a type. */
    public String print(SourceType type) {
        return Budget.orThrow(print(type, Limits.defaults()));
    }

    /** The text of a type, within limits. */
    public Either<LimitExceeded, String> print(SourceType type, Limits limits) {
        return Budget.run(limits, budget -> SourceWriter.text(type, unicode, budget));
    }
}
