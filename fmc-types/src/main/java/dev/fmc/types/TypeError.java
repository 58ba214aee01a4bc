package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Failure;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Position;
import dev.fmc.core.TextPosition;
import dev.fmc.core.Type;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.Place;
import dev.fmc.types.errors.TypePhrases;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a term or a script was not given a type. The error is {@linkplain #isDefinite() definite} if there is no such typing, and
 * undetermined if a limit was reached first. Immutable.
 *
 * <p>The types of an error are those of the least typing of all that comes before the action at fault. {@code T1},
 * {@code T2} and so on stand for parts that nothing there constrains.
 */
public final class TypeError implements Failure {
    /** What went wrong. */
    public enum Kind {
        /** A free variable is not in the context, or not defined in the script. */
        UNBOUND_VARIABLE,
        /** A literal, or a variable of base type, is called. */
        NOT_CALLABLE,
        /** An action takes more from a stack than it holds. */
        UNDERFLOW,
        /** An operator, {@code if} or a variable finds an input of another type than it takes, or a declared location gets such an entry. */
        WRONG_OPERAND,
        /** A pop finds an entry of another type than its annotation, or a written arrow mentions a declared location. */
        WRONG_ANNOTATION,
        /** The branches of {@code if} have no type in common. The expected type is that of the upper, "then" branch. */
        BRANCHES_DISAGREE,
        /** The term leaves more on a stack than its type says. */
        LEFTOVERS,
        /** The term leaves less on a stack than its type says. */
        MISSING_RESULTS,
        /** The term, or an entry that it leaves, has another type than the one asked for. */
        WRONG_RESULT,
        /** A type would have to contain itself. */
        CIRCULAR_TYPE,
        /** No choice of types for the variables fits all their uses. */
        INCOMPATIBLE_USES,
        /** The term is well typed, but does not keep to the discipline that the host declared for a location. */
        DISCIPLINE,
        /** A {@linkplain #limit() limit} was reached, so the term may or may not have a type. */
        UNDETERMINED
    }

    /**
     * A use of a generic definition, which asked for an instance of it.
     *
     * @param definition the definition whose body holds the use
     * @param source the line and column of the use, if they are known
     */
    public record Use(String definition, Option<TextPosition> source) {
        public Use {
            requireNonNull(definition, "definition");
            requireNonNull(source, "source");
        }

        /** Such as {@code main, line 3, column 7}. */
        @Override
        public String toString() {
            return TypePhrases.variable(definition) + source.fold(() -> "", position -> ", " + position);
        }
    }

    private final ErrorDraft report;

    /** The report must not change afterwards. */
    TypeError(ErrorDraft report) {
        this.report = report;
    }

    /** What went wrong. */
    public Kind kind() {
        return report.kind;
    }

    /** True if there is no such typing; false if a limit was reached before that was known. */
    public boolean isDefinite() {
        return report.limit == null;
    }

    /** The limit that was reached, exactly when the error is not definite. */
    public Option<LimitExceeded> limit() {
        return Option.of(report.limit);
    }

    /**
     * The action at fault, or the end of the term if its results are. For an undetermined error, the binder to annotate,
     * or the root if none is to blame.
     */
    public Position position() {
        return report.place == null ? Position.root() : report.place.position();
    }

    /** The line and column of the action at fault, if it was read from text or a compiler marked it. */
    public Option<TextPosition> source() {
        return Option.of(report.place).flatMap(Place::source);
    }

    /**
     * In a script, the definition in whose body the {@link #position()} lies. It is never one of the prelude: an error
     * there is placed at the script's own use.
     */
    public Option<String> definition() {
        return Option.of(report.place == null ? null : report.place.definition());
    }

    /** If that definition is generic, the use that asked for the instance at fault, the one that asked for that, and so on. */
    public Seq<Use> uses() {
        return report.uses;
    }

    /** The variable at fault, if any. For an undetermined error, the one whose binder to annotate. */
    public Option<String> variable() {
        return Option.of(report.variable);
    }

    /** The location of the stack at fault, if any. */
    public Option<Location> location() {
        return Option.of(report.location);
    }

    /** The type that was needed, if one is known. */
    public Option<Type> expected() {
        return Option.of(report.expected);
    }

    /** The type that was found instead, if any. */
    public Option<Type> actual() {
        return Option.of(report.actual);
    }

    /** What the stacks were known to hold just before the action at fault, if the error arose at an action. */
    public Option<MemoryType> stack() {
        return Option.of(report.stack);
    }

    @Override
    public String message() {
        return report.message();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeError that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return message().hashCode();
    }

    private List<Object> fields() {
        return List.of(
                message(), kind(), limit(), position(), variable(), location(), expected(), actual(), stack(), uses());
    }

    @Override
    public String toString() {
        return message();
    }
}
