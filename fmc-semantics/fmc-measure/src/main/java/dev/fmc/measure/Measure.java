package dev.fmc.measure;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.measure.domain.ElementEvaluator;
import dev.fmc.measure.domain.Image;
import dev.fmc.measure.domain.Interpretation;
import dev.fmc.measure.domain.PointwiseOrder;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.traversal.TypedClosure;
import io.vavr.control.Either;
import java.math.BigInteger;

/**
 * Gandy's interpretation of typed terms, in one of its two variants, and the operations on its functionals. Immutable.
 *
 * <p>A push, a pop, an operator and {@code if} each cost 1; {@code if} leaves the pointwise maximum of its branches. The
 * variant matters only when a term is interpreted: a functional keeps the one that made it.
 */
public final class Measure {
    private static final int DEFAULT_SAMPLES = 8;

    private final boolean countsArguments;
    private final int samples;
    private final Limits limits;

    private Measure(boolean countsArguments, int samples, Limits limits) {
        this.countsArguments = countsArguments;
        this.samples = samples;
        this.limits = limits;
    }

    /**
     * The paper's measure, in which a push also costs the collapse of its argument. A β-step lowers the collapse of a
     * term by at least 2, so that bounds the length of every reduction.
     */
    public static Measure reductionBound() {
        return new Measure(true, DEFAULT_SAMPLES, Limits.defaults());
    }

    /**
     * The variant that does not count arguments. Its collapse is the length of a halting run of a closed term that has
     * no {@code if} and only inputs of base type. With {@code if} it is an upper bound; a function input costs nothing.
     */
    public static Measure machineSteps() {
        return new Measure(false, DEFAULT_SAMPLES, Limits.defaults());
    }

    /** Sets how many sampled inputs a comparison tries after the least one. The default is 8. */
    public Measure withSamples(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("a number of samples cannot be negative: " + count);
        }
        return new Measure(countsArguments, count, limits);
    }

    /** Sets the limits of each operation. */
    public Measure within(Limits newLimits) {
        return new Measure(countsArguments, samples, requireNonNull(newLimits, "limits"));
    }

    /** ⟦term⟧ under the least valuation. */
    public Functional interpret(TypedTerm term) {
        return interpret(term, Valuation.least());
    }

    /**
     * ⟦term⟧v. The valuation may have variables that the term's context lacks.
     *
     * @throws IllegalArgumentException if it gives a variable another type than the context does
     */
    public Functional interpret(TypedTerm term, Valuation valuation) {
        valuation
                .values()
                .forEach((name, value) ->
                        term.context().typeOf(name).forEach(type -> Domains.requireSame(type, value.type())));
        if (!(term.type() instanceof Arrow)) {
            return MeasureDomain.of(term.type()).least();
        }
        Interpretation.Setting setting = new Interpretation.Setting(countsArguments, valuation::elementOf);
        return new Functional(term.type(), Interpretation.of(TypedClosure.of(term), setting, null));
    }

    /** ⌊⟦term⟧⌋: the measure of a term, as a number. */
    public Either<LimitExceeded, BigInteger> collapse(TypedTerm term) {
        return collapse(interpret(term));
    }

    /** ⌊f⌋: the cost on the least inputs; 0 at a base type. */
    public Either<LimitExceeded, BigInteger> collapse(Functional functional) {
        requireNonNull(functional, "functional");
        return Budget.run(limits, budget -> collapse(functional, budget));
    }

    /**
     * The value of a functional on these inputs.
     *
     * @throws IllegalArgumentException unless its type is an arrow with inputs of exactly that type
     */
    public Either<LimitExceeded, FunctionalResult> apply(Functional functional, FunctionalMemory inputs) {
        if (!(functional.type() instanceof Arrow type)) {
            throw new IllegalArgumentException("the point of ⟦" + functional.type() + "⟧ is not a function");
        }
        Domains.requireSame(type.inputs(), inputs.type());
        return Budget.run(limits, budget -> {
            Image image = new ElementEvaluator(budget)
                    .apply(functional.element, type, inputs.elements())
                    .run(budget);
            return new FunctionalResult(
                    image.cost().value(budget), FunctionalMemory.of(type.outputs(), image.outputs()));
        });
    }

    /**
     * Compares two functionals on the least inputs and on sampled ones, which are the same each time. Functions that
     * lie more than 16 arrows deep in the outputs are tried on the least inputs only.
     *
     * @throws IllegalArgumentException if their types differ
     */
    public Either<LimitExceeded, FunctionalOrder> compare(Functional left, Functional right) {
        return compare(FunctionalMemory.of(left), FunctionalMemory.of(right));
    }

    /**
     * Compares two memories, entry by entry.
     *
     * @throws IllegalArgumentException if their types differ
     */
    public Either<LimitExceeded, FunctionalOrder> compare(FunctionalMemory left, FunctionalMemory right) {
        Domains.requireSame(left.type(), right.type());
        return Budget.run(limits, budget -> {
            PointwiseOrder order = new PointwiseOrder(left.elements(), right.elements(), left.type(), samples, budget);
            return new FunctionalOrder(order.isAtMost(), order.isAtLeast(), order.isSettled());
        });
    }

    /** The name of the variant. */
    @Override
    public String toString() {
        return countsArguments ? "the reduction bound" : "the machine steps";
    }

    static BigInteger collapse(Functional functional, Budget budget) {
        return functional.type() instanceof Arrow type
                ? new ElementEvaluator(budget)
                        .collapse(functional.element, type)
                        .run(budget)
                        .value(budget)
                : BigInteger.ZERO;
    }
}
