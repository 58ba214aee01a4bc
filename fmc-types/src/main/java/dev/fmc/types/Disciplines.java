package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.types.discipline.DisciplineCheck;
import dev.fmc.types.errors.ErrorDraft;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * What a host declares of its locations, and the check of typed terms against that. A location without a declaration
 * is an unrestricted stack. Immutable.
 *
 * <p>A term that passes keeps to every discipline in any run on a memory of its input type, provided that the functions
 * which it finds there or in its context do so wherever their types allow them to be called.
 */
public final class Disciplines {
    private static final Disciplines NONE = new Disciplines(TreeMap.empty(), Limits.defaults());
    private static final Disciplines STANDARD = NONE.withInput(Location.IN)
            .withInput(Location.RND)
            .withInput(Location.ND)
            .withOutput(Location.OUT);

    private final SortedMap<Location, Discipline> declared;
    private final Limits limits;

    private Disciplines(SortedMap<Location, Discipline> declared, Limits limits) {
        this.declared = declared;
        this.limits = limits;
    }

    /** No declarations. */
    public static Disciplines none() {
        return NONE;
    }

    /** The paper's streams: {@code in}, {@code rnd} and {@code nd} are inputs, and {@code out} is an output. */
    public static Disciplines standard() {
        return STANDARD;
    }

    /** Declares the discipline of a location, in place of any that it had. */
    public Disciplines with(Location location, Discipline discipline) {
        return new Disciplines(
                declared.put(requireNonNull(location, "location"), requireNonNull(discipline, "discipline")), limits);
    }

    /** Declares a location an {@linkplain Discipline#INPUT input}. */
    public Disciplines withInput(Location location) {
        return with(location, Discipline.INPUT);
    }

    /** Declares a location an {@linkplain Discipline#OUTPUT output}. */
    public Disciplines withOutput(Location location) {
        return with(location, Discipline.OUTPUT);
    }

    /** Declares a location a {@linkplain Discipline#CELL cell}. */
    public Disciplines withCell(Location location) {
        return with(location, Discipline.CELL);
    }

    /** These declarations, checked within other limits. */
    public Disciplines within(Limits newLimits) {
        return new Disciplines(declared, requireNonNull(newLimits, "limits"));
    }

    /** The declarations, in the order of their locations. */
    public SortedMap<Location, Discipline> declared() {
        return declared;
    }

    /**
     * The term, if it keeps to the disciplines; otherwise an error of the kind {@link TypeError.Kind#DISCIPLINE} at the
     * first action that may break one. Every pushed term counts, whether or not it is ever run.
     */
    public Either<TypeError, TypedTerm> check(TypedTerm term) {
        requireNonNull(term, "term");
        return ErrorDraft.run(limits, budget -> {
            new DisciplineCheck(term.source, declared.toJavaMap(), budget).check(term.derivation(), term.type());
            return term;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Disciplines that && declared.equals(that.declared) && limits.equals(that.limits);
    }

    @Override
    public int hashCode() {
        return declared.hashCode();
    }

    /** Such as {@code {c: CELL, in: INPUT}}. */
    @Override
    public String toString() {
        return declared.iterator().map(entry -> entry._1() + ": " + entry._2()).mkString("{", ", ", "}");
    }
}
