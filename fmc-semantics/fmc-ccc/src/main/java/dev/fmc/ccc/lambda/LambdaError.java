package dev.fmc.ccc.lambda;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a λ-term has no type, or two cannot be compared. */
public final class LambdaError implements Failure {
    /** What went wrong. */
    public enum Kind {
        /** The subterm is a variable that nothing binds. */
        UNBOUND_VARIABLE,
        /** The subterm is applied, but its actual type is not a function type. */
        NOT_A_FUNCTION,
        /** The subterm is an argument whose actual type is not the expected one. */
        WRONG_ARGUMENT,
        /** The subterm is a {@code let} whose pattern does not fit the actual type of its value. */
        WRONG_PATTERN,
        /** The subterm is an {@code if} without an argument, or a variable that its binder gives no type. */
        MISSING_TYPE,
        /** Two judgements differ as functions of their contexts: the first has the expected type, the second the actual. */
        DIFFERENT_TYPES,
        /** A limit was reached. */
        LIMIT
    }

    private final Kind kind;
    private final Option<LambdaTerm> subterm;
    private final Option<LambdaType> expected;
    private final Option<LambdaType> actual;
    private final Option<LimitExceeded> limit;

    LambdaError(Kind kind, @Nullable LambdaTerm subterm, @Nullable LambdaType expected, @Nullable LambdaType actual) {
        this.kind = kind;
        this.subterm = Option.of(subterm);
        this.expected = Option.of(expected);
        this.actual = Option.of(actual);
        this.limit = Option.none();
    }

    LambdaError(LimitExceeded limit) {
        this.kind = Kind.LIMIT;
        this.subterm = Option.none();
        this.expected = Option.none();
        this.actual = Option.none();
        this.limit = Option.some(limit);
    }

    /** What went wrong. */
    public Kind kind() {
        return kind;
    }

    /** The part of the term that is at fault, if one is. */
    public Option<LambdaTerm> subterm() {
        return subterm;
    }

    /** The type that was needed, if just one would do. */
    public Option<LambdaType> expected() {
        return expected;
    }

    /** The type that was found, if one was. */
    public Option<LambdaType> actual() {
        return actual;
    }

    /** The limit that was reached, if that is what went wrong. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    @Override
    public String message() {
        String term = show(subterm);
        return switch (kind) {
            case UNBOUND_VARIABLE -> "the variable " + term + " is not bound";
            case NOT_A_FUNCTION -> term + " is applied, but has the type " + show(actual);
            case WRONG_ARGUMENT ->
                "the argument " + term + " has the type " + show(actual) + ", but "
                        + (expected.isEmpty() ? "if needs A * A * B, for one factor A" : show(expected) + " is needed");
            case WRONG_PATTERN -> "the pattern does not fit the type " + show(actual) + " in " + term;
            case MISSING_TYPE ->
                subterm.exists(LambdaTerm.Variable.class::isInstance)
                        ? "the variable " + term + " needs a type, which only a let may leave out"
                        : "if needs an argument, from which it takes its type";
            case DIFFERENT_TYPES -> "the types differ: " + show(expected) + " and " + show(actual);
            case LIMIT -> limit.get().message();
        };
    }

    private static String show(Option<?> part) {
        return part.map(LambdaPrinter::brief).getOrElse("");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LambdaError that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    private List<?> fields() {
        return List.of(kind, subterm, expected, actual, limit);
    }

    @Override
    public String toString() {
        return message();
    }
}
