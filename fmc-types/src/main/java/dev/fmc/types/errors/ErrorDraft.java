package dev.fmc.types.errors;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypeError;
import dev.fmc.types.access.Gateway;
import io.vavr.control.Either;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link TypeError} while it is written. */
public final class ErrorDraft {
    public final TypeError.Kind kind;
    public final @Nullable Position position;
    public String text;

    @Nullable
    public LimitExceeded limit;

    @Nullable
    public String variable;

    @Nullable
    public Location location;

    @Nullable
    public Type expected;

    @Nullable
    public Type actual;

    @Nullable
    public MemoryType stack;

    public ErrorDraft(TypeError.Kind kind, @Nullable Position position, String headline) {
        this.kind = kind;
        this.position = position;
        this.text = headline;
    }

    public static ErrorDraft undetermined(LimitExceeded limit) {
        ErrorDraft report = new ErrorDraft(TypeError.Kind.UNDETERMINED, null, limit.message());
        report.limit = limit;
        return report;
    }

    public ErrorDraft about(@Nullable String name) {
        variable = name;
        return this;
    }

    public ErrorDraft on(Location place) {
        location = place;
        return this;
    }

    public ErrorDraft expected(Type type) {
        expected = type;
        String label = switch (kind) {
            case BRANCHES_DISAGREE -> "then";
            case UNDERFLOW -> "missing";
            default -> "expected";
        };
        return line(label, TypePhrases.atom(type));
    }

    public ErrorDraft actual(Type type) {
        actual = type;
        return line(kind == TypeError.Kind.BRANCHES_DISAGREE ? "else" : "found", TypePhrases.atom(type));
    }

    /** Adds an indented line to the message. */
    public ErrorDraft line(String label, String content) {
        text += String.format(Locale.ROOT, "\n  %-9s %s", label + ":", content);
        return this;
    }

    public Rejection reject() {
        return new Rejection(this);
    }

    /** Carries a report out to the entry point. */
    public static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient ErrorDraft report;

        private Rejection(ErrorDraft report) {
            super(null, null, false, false);
            this.report = report;
        }
    }

    /** Runs an operation on a term, and returns as a value whatever rejects it or stops it. */
    public static <T> Either<TypeError, T> run(Term term, Limits limits, Function<Budget, T> operation) {
        requireNonNull(term, "term");
        try {
            return Budget.run(limits, operation).mapLeft(limit -> Gateway.INSTANCE.error(undetermined(limit), term));
        } catch (Rejection rejection) {
            return Either.left(Gateway.INSTANCE.error(rejection.report, term));
        }
    }
}
