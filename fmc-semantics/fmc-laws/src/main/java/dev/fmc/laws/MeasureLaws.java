package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.arrow;
import static dev.fmc.laws.judging.Trial.forAll;
import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Conditional;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.laws.judging.Premises;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.machine.Run;
import dev.fmc.measure.Functional;
import dev.fmc.measure.FunctionalMemory;
import dev.fmc.measure.FunctionalOrder;
import dev.fmc.measure.FunctionalResult;
import dev.fmc.measure.Measure;
import dev.fmc.measure.MeasureDomain;
import dev.fmc.measure.Valuation;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.Predicate;

/** The lemmas of the proof of strong normalisation, on open typed terms, with sampled valuations and inputs. */
public final class MeasureLaws {
    private MeasureLaws() {}

    /** A term denotes a monotone functional, which is monotone in the valuation. */
    public static Law<TypedTerm> monotonicity() {
        return Law.stating("the measure is monotone", Generators::openTypedTerms, (typed, trial) -> {
            Gandy gandy = new Gandy(typed, trial);
            Functional f = gandy.of(typed);
            Valuation above = gandy.valuation().max(Valuation.sample(typed.context(), -1));
            FunctionalMemory inputs = gandy.sample(arrow(typed).inputs());
            FunctionalResult lower = gandy.apply(f, inputs);
            FunctionalResult upper = gandy.apply(f, inputs.max(FunctionalMemory.sample(inputs.type(), -1)));
            return gandy.compare(f, gandy.measure().interpret(typed, above), FunctionalOrder::isAtMost)
                    .given(() -> "for a greater valuation")
                    .and(() -> Verdict.of(
                            lower.cost().compareTo(upper.cost()) <= 0
                                    && get(gandy.measure().compare(lower.outputs(), upper.outputs()))
                                            .isAtMost(),
                            () -> "greater inputs give " + upper + " in place of " + lower));
        });
    }

    /** A variable that is not free in a term has no bearing on its functional. */
    public static Law<TypedTerm> weakening() {
        return Law.stating("weakening, for the measure", Generators::openTypedTerms, (typed, trial) -> {
            Gandy gandy = new Gandy(typed, trial);
            String unused = Trial.unusedVariable(typed.context());
            Valuation more = gandy.valuation()
                    .with(unused, MeasureDomain.of(Arrow.empty()).least().plus(7));
            return trial.typed(
                    typed.context().with(unused, Arrow.empty()),
                    typed.term(),
                    typed.type(),
                    weakened -> gandy.compare(
                            gandy.measure().interpret(weakened, more), gandy.of(typed), FunctionalOrder::isEqual));
        });
    }

    /** The functional of a composition feeds the outputs of the first to the second, and adds their costs. */
    public static Law<ComposablePair> sequencing() {
        return Law.stating(
                "sequencing, for the measure", Generators.drawing(SampleKinds::openComposablePairs), (pair, trial) -> {
                    Gandy gandy = new Gandy(pair.first(), trial);
                    Context context = pair.first().context();
                    FunctionalMemory frame = gandy.sample(MemoryType.of(Arrow.empty()));
                    FunctionalMemory inputs = gandy.sample(pair.type().inputs());
                    FunctionalResult first = gandy.apply(gandy.of(pair.first()), inputs);
                    FunctionalResult second = gandy.apply(gandy.of(pair.second()), first.outputs());
                    Term both = pair.first().term().then(pair.second().term());
                    return trial.typed(context, both, pair.type().expand(frame.type()), composed -> {
                        FunctionalResult whole = gandy.apply(gandy.of(composed), frame.concat(inputs));
                        return Trial.equal(whole.cost(), first.cost().add(second.cost()), "the cost")
                                .and(() -> Verdict.of(
                                        get(gandy.measure().compare(whole.outputs(), frame.concat(second.outputs())))
                                                .isEqual(),
                                        () -> "the outputs differ"));
                    });
                });
    }

    /** Substituting {@code N} for {@code x} is valuing {@code x} as {@code N}. The samples are {@code [N]a.a<x>.M}. */
    public static Law<TypedTerm> substitution() {
        return Law.stating(
                "substitution, for the measure", Generators.drawing(SampleKinds::redexes), (typed, trial) -> {
                    Gandy gandy = new Gandy(typed, trial);
                    return Premises.of(
                            typed,
                            trial,
                            redex -> gandy.compare(
                                    gandy.of(redex.substituted()),
                                    gandy.measure()
                                            .interpret(
                                                    redex.body(),
                                                    gandy.valuation()
                                                            .with(redex.variable(), gandy.of(redex.argument()))),
                                    FunctionalOrder::isEqual));
                });
    }

    /** Terms that differ by permutation have the same functional. */
    public static Law<EqualPair> permutation() {
        return Law.stating(
                "permutation, for the measure", Generators.drawing(SampleKinds::permutations), (pair, trial) -> {
                    Gandy gandy = new Gandy(pair.left(), trial);
                    return gandy.compare(gandy.of(pair.left()), gandy.of(pair.right()), FunctionalOrder::isEqual);
                });
    }

    /** A step of β does not raise the functional, and nor does a step of η that keeps the type. */
    public static Law<TypedTerm> decrease() {
        return Law.stating("reduction does not raise the functional", Generators::openTypedTerms, (typed, trial) -> {
            Gandy gandy = new Gandy(typed, trial);
            return trial.onTypedReducts(
                    typed, after -> gandy.compare(gandy.of(after), gandy.of(typed), FunctionalOrder::isAtMost));
        });
    }

    /** A step of β strictly lowers the cost, on every input and valuation. */
    public static Law<TypedTerm> strictDecrease() {
        return Law.stating("beta lowers the cost", Generators::openTypedTerms, (typed, trial) -> {
            Gandy gandy = new Gandy(typed, trial);
            FunctionalMemory inputs = gandy.sample(arrow(typed).inputs());
            return falls(
                    typed, trial, term -> gandy.apply(gandy.of(term), inputs).cost());
        });
    }

    /**
     * Strong normalisation: a bound, such as {@code Measure.reductionBound()::collapse}, is a natural number that falls
     * at every step of β, so no reduction is longer.
     */
    public static Law<TypedTerm> strongNormalization(Function<TypedTerm, Either<LimitExceeded, BigInteger>> bound) {
        requireNonNull(bound, "bound");
        return Law.stating(
                "the bound falls at every step of beta",
                Generators::openTypedTerms,
                (typed, trial) -> falls(typed, trial, term -> get(bound.apply(term))));
    }

    /**
     * For a closed term with inputs of base type, the other variant is the length of its run; with {@code if}, a bound.
     */
    public static Law<TypedTerm> countsMachineSteps() {
        return Law.stating("the measure counts the machine's steps", Generators::typedTerms, (typed, trial) -> {
            MemoryType inputs = arrow(typed).inputs();
            if (!inputs.entries().forAll(BaseType.class::isInstance)) {
                return Verdict.skipped("an input is a function");
            }
            BigInteger counted =
                    get(Measure.machineSteps().within(trial.limits()).collapse(typed));
            boolean exact = !Trial.constantsOf(typed.term()).contains(Conditional.IF);
            return trial.onMemories(typed.term(), inputs, Trial.MEMORIES, memory -> {
                Run run = trial.run(typed.term(), memory);
                int order = counted.compareTo(BigInteger.valueOf(run.steps()));
                return Verdict.of(
                        (exact && run.isHalted()) ? order == 0 : order >= 0,
                        () -> "the measure is " + counted + ", and the run is " + run);
            });
        });
    }

    private static Verdict falls(TypedTerm typed, Trial trial, Function<TypedTerm, BigInteger> number) {
        BigInteger before = number.apply(typed);
        return forAll(
                trial.beta().reducts(typed.term()),
                "the term is normal",
                reduct -> trial.reduct(typed, reduct, next -> {
                    BigInteger after = number.apply(next);
                    return Verdict.of(
                            after.signum() >= 0 && after.compareTo(before) < 0,
                            () -> "it goes from " + before + " to " + after);
                }));
    }

    /** The interpretation under one valuation, which is sampled for a term's context. */
    private record Gandy(Measure measure, Valuation valuation, long seed) {
        Gandy(TypedTerm typed, Trial trial) {
            this(
                    Measure.reductionBound().withSamples(3).within(trial.limits()),
                    Valuation.sample(typed.context(), typed.term().size()),
                    typed.term().size());
        }

        Functional of(TypedTerm term) {
            return measure.interpret(term, valuation);
        }

        FunctionalMemory sample(MemoryType type) {
            return FunctionalMemory.sample(type, seed);
        }

        FunctionalResult apply(Functional functional, FunctionalMemory inputs) {
            return get(measure.apply(functional, inputs));
        }

        Verdict compare(Functional left, Functional right, Predicate<FunctionalOrder> wanted) {
            FunctionalOrder order = get(measure.compare(left, right));
            return Verdict.of(wanted.test(order), () -> "the functionals compare as: " + order);
        }
    }
}
