package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.Morphism;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.MachineEquivalence;
import dev.fmc.dsl.MachineVerdict;
import dev.fmc.laws.judging.Axiom;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.Inputs;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple3;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * The laws of machine equivalence. Terms are run on a few inputs, and the functions that they leave on a few more. An
 * input on which an operator is undefined says nothing, since the theory takes operators to be total.
 */
public final class EquivalenceLaws {
    private static final int TRIALS = 5;

    private EquivalenceLaws() {}

    /** Terms that are equal in the equational theory are machine equivalent. */
    public static Law<EqualPair> containsTheory() {
        return Law.stating(
                "machine equivalence contains the theory",
                Generators::equalPairs,
                (pair, trial) -> new Behaviour(trial, Behaviour.Demand.AGREES)
                        .equivalent(pair.left(), pair.right().term()));
    }

    /** The trials of {@link MachineEquivalence} tell no equal terms apart, unless an operator is undefined in one. */
    public static Law<EqualPair> trialsRespectTheory() {
        return Law.stating("no trial tells equal terms apart", Generators::equalPairs, (pair, trial) -> {
            MachineVerdict verdict = get(MachineEquivalence.standard()
                    .withSignature(trial.constants().signature())
                    .withTrials(TRIALS)
                    .within(trial.limits())
                    .test(pair.left(), pair.right()));
            if (verdict instanceof MachineVerdict.Distinguished found) {
                return Behaviour.isUndefined(found.left()) || Behaviour.isUndefined(found.right())
                        ? Verdict.skipped(found.message())
                        : Verdict.fails(found.message());
            }
            return verdict instanceof MachineVerdict.NotDistinguished open && open.trials() == 0
                    ? Verdict.skipped(open.message())
                    : Verdict.holds();
        });
    }

    /** An open term is machine equivalent to its reducts, such as {@code Reducer.beta().withEta()::reducts}. */
    public static Law<TypedTerm> containsReduction(Function<Term, Seq<Term>> reducts) {
        requireNonNull(reducts, "reducts");
        return Law.stating(
                "machine equivalence contains beta and eta",
                Generators::openTypedTerms,
                (typed, trial) -> Trial.forAll(
                        reducts.apply(typed.term()),
                        "the term is normal",
                        reduct -> new Behaviour(trial, Behaviour.Demand.HALTS_TOO)
                                .equivalent(typed, reduct)
                                .given(() -> "for the reduct " + reduct)));
    }

    /**
     * Equivalent terms stay so when they are composed, pushed, or put under a pop. A term is paired with its βδ-normal
     * form, which is equivalent to it but need not be equal to it in the theory.
     */
    public static Law<ComposablePair> congruence() {
        return Law.stating(
                "machine equivalence is a congruence",
                Generators.drawing(SampleKinds::openComposablePairs),
                (pair, trial) -> {
                    Behaviour behaviour = new Behaviour(trial, Behaviour.Demand.HALTS_TOO);
                    Context context = pair.first().context();
                    Term m = get(trial.beta().withDelta().normalize(pair.first().term()));
                    Term n =
                            get(trial.beta().withDelta().normalize(pair.second().term()));
                    Term both = pair.first().term().then(pair.second().term());
                    Arrow pushed = Arrow.of(MemoryType.empty(), MemoryType.of(pair.type()));
                    return behaviour
                            .equivalent(pair.first(), m)
                            .and(() -> behaviour.equivalent(pair.second(), n))
                            .and(() -> behaviour.equivalent(context, both, m.then(n), pair.type()))
                            .and(() -> behaviour.equivalent(
                                    context, Behaviour.pushed(both), Behaviour.pushed(m.then(n)), pushed));
                });
    }

    /** The axioms of products and exponents hold when the machine is the judge. */
    public static Law<Tuple3<TypedTerm, TypedTerm, TypedTerm>> cartesianClosed() {
        return Law.stating(
                "terms modulo machine equivalence are Cartesian closed",
                Generators.drawing(SampleKinds::composableTriples),
                (terms, trial) -> Axiom.allHold(
                        Axiom.morphisms(terms)
                                .apply((m, n, p) -> Axiom.products(m, p, Morphism::keepBottom, Morphism::keepTop)
                                        .appendAll(Axiom.exponents(m, n, p))),
                        (left, right) -> new Behaviour(trial, Behaviour.Demand.AGREES)
                                .equivalent(left.term(), right.term(), left.type())));
    }

    /**
     * A test of equality, such as one by {@code CccEquality}, says no of terms that the machine tells apart. Each sample
     * is compared with a few other terms of its type.
     */
    public static Law<TypedTerm> equalityIsSound(BiPredicate<TypedTerm, TypedTerm> equal) {
        requireNonNull(equal, "equal");
        return Law.stating(
                "terms that are called equal run alike",
                Generators::typedTerms,
                (typed, trial) -> Trial.forAll(
                        others(typed.type(), trial),
                        "no other term of the type was found",
                        term -> trial.typed(
                                typed.context(),
                                term,
                                typed.type(),
                                other -> equal.test(typed, other)
                                        ? new Behaviour(trial, Behaviour.Demand.AGREES)
                                                .equivalent(typed, other.term())
                                                .given(() -> "though it is called equal to " + other.term())
                                        : Verdict.holds())));
    }

    /** The same for every sample of a type, so that a counterexample keeps its partner as it shrinks. */
    private static Seq<Term> others(Type type, Trial trial) {
        Inputs inputs = trial.inputs(Term.nil());
        return Vector.range(0, TRIALS)
                .flatMap(i -> inputs.memory(MemoryType.of(type)))
                .flatMap(memory -> memory.top(Location.MAIN));
    }
}
