package dev.fmc.types.errors;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypeError;
import dev.fmc.types.access.Gateway;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link TypeError} while it is written. */
public final class ErrorDraft {
    private static final int USES_SHOWN = 4;

    public final TypeError.Kind kind;
    public final @Nullable Place place;
    private String text;
    /** The uses that asked for the instance at fault, innermost first. */
    public Seq<TypeError.Use> uses = Vector.empty();
    /** The location whose stack would not keep one height, if that is the fault. */
    public @Nullable Location uneven;
    /** Whether the constraints said more than the term does, so that it may have a type all the same. */
    public boolean provisional;

    private Seq<String> hints = Vector.empty();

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

    public ErrorDraft(TypeError.Kind kind, @Nullable Place place, String headline) {
        this.kind = kind;
        this.place = place;
        this.text = headline;
    }

    public static ErrorDraft undetermined(LimitExceeded limit) {
        ErrorDraft report = new ErrorDraft(TypeError.Kind.UNDETERMINED, null, limit.message());
        report.limit = limit;
        return report;
    }

    public ErrorDraft stopped(LimitExceeded reached) {
        limit = reached;
        return line("stopped", reached.message());
    }

    public ErrorDraft about(@Nullable String name) {
        variable = name;
        return this;
    }

    public ErrorDraft on(Location at) {
        location = at;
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
        text += indented(label, content);
        return this;
    }

    /** Adds advice, which ends the message. */
    public ErrorDraft hint(String advice) {
        hints = hints.append(advice);
        return this;
    }

    public String message() {
        int hidden = uses.size() - USES_SHOWN;
        Seq<String> places = uses.map(TypeError.Use::toString);
        if (hidden > 1) {
            places = places.take(USES_SHOWN - 1).append("(" + hidden + " more)").append(places.last());
        }
        return (place == null ? "" : place + ": ")
                + text
                + places.map(use -> indented("used in", use)).mkString()
                + hints.map(advice -> indented("hint", advice)).mkString();
    }

    private static String indented(String label, String content) {
        return String.format(Locale.ROOT, "\n  %-9s %s", label + ":", content);
    }

    public Rejection reject() {
        return new Rejection(this);
    }

    /** Carries a report out to the entry point. */
    public static final class Rejection extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final transient ErrorDraft report;

        private Rejection(ErrorDraft report) {
            super(null, null, false, false);
            this.report = report;
        }
    }

    /** Runs an operation, and returns as a value whatever rejects it or stops it. */
    public static <T> Either<TypeError, T> run(Limits limits, Function<Budget, T> operation) {
        try {
            return Budget.run(limits, operation).mapLeft(limit -> Gateway.INSTANCE.error(undetermined(limit)));
        } catch (Rejection rejection) {
            return Either.left(Gateway.INSTANCE.error(rejection.report));
        }
    }
}
