package dev.fmc.measure;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.measure.cost.Cost;
import dev.fmc.measure.domain.Element;
import dev.fmc.measure.domain.ElementSampler;
import dev.fmc.measure.domain.Image;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The domain ⟦τ⟧ of a type. That of {@code s > t} is the monotone functions ⟦s⟧ → ℕ × ⟦t⟧, ordered pointwise; that of a
 * base type has one point. Immutable.
 */
public final class MeasureDomain {
    private final Type type;

    private MeasureDomain(Type type) {
        this.type = type;
    }

    /** The domain of a type. */
    public static MeasureDomain of(Type type) {
        return new MeasureDomain(requireNonNull(type, "type"));
    }

    /** The type. */
    public Type type() {
        return type;
    }

    /** The least element, 0: it costs nothing and leaves least outputs. */
    public Functional least() {
        return new Functional(type, Element.LEAST);
    }

    /**
     * The functional that gives this cost and these outputs on every input.
     *
     * @throws IllegalArgumentException unless the type is an arrow with outputs of that type, or if the cost is negative
     */
    public Functional constant(BigInteger cost, FunctionalMemory outputs) {
        if (!(type instanceof Arrow arrow)) {
            throw new IllegalArgumentException(this + " has one point and no functions");
        }
        Domains.requireSame(arrow.outputs(), outputs.type());
        return new Functional(type, Element.constant(new Image(Cost.of(cost), outputs.elements())));
    }

    /** An element that the seed decides, for testing laws. Its cost and outputs depend on its inputs. */
    public Functional sample(long seed) {
        return new Functional(type, ElementSampler.element(type, seed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeasureDomain that && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return type.hashCode();
    }

    /** The type in semantic brackets, cut short if it is long. */
    @Override
    public String toString() {
        return Domains.name(type);
    }
}
