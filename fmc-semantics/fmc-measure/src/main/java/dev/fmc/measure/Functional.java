package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.measure.cost.Cost;
import dev.fmc.measure.domain.Element;
import java.math.BigInteger;

/**
 * An element of the {@link MeasureDomain} of a type. At an arrow it is a monotone function from inputs to a cost and
 * outputs; at a base type it is the one point. Immutable.
 *
 * <p>Making one takes no evaluation. A {@link Measure} applies, collapses and compares it, within limits. Equality of
 * functions is undecidable, so {@code equals} is identity.
 */
public final class Functional {
    private final Type type;
    final Element element;

    Functional(Type type, Element element) {
        this.type = type;
        this.element = element;
    }

    /** The type whose domain this is in. */
    public Type type() {
        return type;
    }

    /** As {@link #plus(BigInteger)}. */
    public Functional plus(long cost) {
        return plus(BigInteger.valueOf(cost));
    }

    /** The functional that costs this much more on every input. The point of a base type stays as it is. */
    public Functional plus(BigInteger cost) {
        Cost extra = Cost.of(cost);
        return type instanceof Arrow ? new Functional(type, element.plus(extra)) : this;
    }

    /**
     * The pointwise maximum: the least functional that is above both.
     *
     * @throws IllegalArgumentException if the types differ
     */
    public Functional max(Functional other) {
        Domains.requireSame(type, other.type);
        return new Functional(type, element.max(other.element, null));
    }

    /** Such as {@code 0 in ⟦Z > Z⟧} for a least element, and {@code a functional in ⟦Z > Z⟧} for any other. */
    @Override
    public String toString() {
        return (element == Element.LEAST ? "0" : "a functional") + " in " + Domains.name(type);
    }
}
