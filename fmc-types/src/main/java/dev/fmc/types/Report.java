package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import io.vavr.control.Either;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link TypeError} while it is written. */
final class Report {
    final TypeError.Kind kind;
    final @Nullable Position position;
    String text;

    @Nullable
    LimitExceeded limit;

    @Nullable
    String variable;

    @Nullable
    Location location;

    @Nullable
    Type expected;

    @Nullable
    Type actual;

    @Nullable
    MemoryType stack;

    Report(TypeError.Kind kind, @Nullable Position position, String headline) {
        this.kind = kind;
        this.position = position;
        this.text = headline;
    }

    static Report undetermined(LimitExceeded limit) {
        Report report = new Report(TypeError.Kind.UNDETERMINED, null, limit.message());
        report.limit = limit;
        return report;
    }

    Report about(@Nullable String name) {
        variable = name;
        return this;
    }

    Report on(Location place) {
        location = place;
        return this;
    }

    Report expected(Type type) {
        expected = type;
        String label = switch (kind) {
            case BRANCHES_DISAGREE -> "then";
            case UNDERFLOW -> "missing";
            default -> "expected";
        };
        return line(label, Words.atom(type));
    }

    Report actual(Type type) {
        actual = type;
        return line(kind == TypeError.Kind.BRANCHES_DISAGREE ? "else" : "found", Words.atom(type));
    }

    /** Adds an indented line to the message. */
    Report line(String label, String content) {
        text += String.format(Locale.ROOT, "\n  %-9s %s", label + ":", content);
        return this;
    }

    Rejection reject() {
        return new Rejection(this);
    }

    /** Carries a report out to the entry point. */
    static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Report report;

        private Rejection(Report report) {
            super(null, null, false, false);
            this.report = report;
        }
    }

    /** Runs an operation on a term, and returns as a value whatever rejects it or stops it. */
    static <T> Either<TypeError, T> run(Term term, Limits limits, Function<Budget, T> operation) {
        requireNonNull(term, "term");
        try {
            return Budget.run(limits, operation).mapLeft(limit -> new TypeError(undetermined(limit), term));
        } catch (Rejection rejection) {
            return Either.left(new TypeError(rejection.report, term));
        }
    }
}
