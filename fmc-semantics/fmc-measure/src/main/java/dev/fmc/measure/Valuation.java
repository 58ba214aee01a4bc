package dev.fmc.measure;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.lexical.Names;
import dev.fmc.measure.domain.Element;
import dev.fmc.types.Context;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import java.util.SplittableRandom;

/** Functionals for the free variables of a term. A variable that is given none has the least one. Immutable. */
public final class Valuation {
    private static final int SHOWN = 100;
    private static final Valuation LEAST = new Valuation(TreeMap.empty());

    private final SortedMap<String, Functional> values;

    private Valuation(SortedMap<String, Functional> values) {
        this.values = values;
    }

    /** The least valuation, on any context. */
    public static Valuation least() {
        return LEAST;
    }

    /** A valuation that the seed decides: each variable has a {@linkplain MeasureDomain#sample sample}. */
    public static Valuation sample(Context context, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return context.variables()
                .foldLeft(
                        LEAST,
                        (valuation, variable) -> valuation.with(
                                variable._1(), MeasureDomain.of(variable._2()).sample(random.nextLong())));
    }

    /** The paper's v{x ← f}. */
    public Valuation with(String variable, Functional value) {
        return new Valuation(values.put(Names.require(variable), requireNonNull(value, "value")));
    }

    /** The variables that were given a functional, in the order of their names. */
    public SortedMap<String, Functional> values() {
        return values;
    }

    /**
     * The maximum, variable by variable.
     *
     * @throws IllegalArgumentException if a variable has different types in the two
     */
    public Valuation max(Valuation other) {
        return new Valuation(values.merge(other.values, Functional::max));
    }

    Element elementOf(String variable) {
        Functional value = values.get(variable).getOrNull();
        return value == null ? Element.LEAST : value.element;
    }

    /** Such as {@code {f ← a functional in ⟦Z > Z⟧}}. */
    @Override
    public String toString() {
        return values.iterator()
                .take(SHOWN)
                .map(value -> Names.spell(value._1()) + " ← " + value._2())
                .mkString("{", ", ", values.size() > SHOWN ? ", …}" : "}");
    }
}
