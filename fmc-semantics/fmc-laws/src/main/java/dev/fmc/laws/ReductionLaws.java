package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.forAll;
import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Term;
import dev.fmc.laws.judging.Trial;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * The laws of reduction, on untyped open terms. They take one step of reduction as a function from a term to its
 * reducts, such as {@code Reducer.beta()::reducts}.
 */
public final class ReductionLaws {
    /** A sample that has not reached a normal form by then is taken to have none. */
    private static final int STEPS = 60;

    private static final int GROWTH = 400;

    private ReductionLaws() {}

    /**
     * β is confluent: whichever redex is contracted first, and whether the first or the last follows, normal forms are
     * equal.
     */
    public static Law<Term> confluence(Function<Term, Seq<Term>> reducts) {
        requireNonNull(reducts, "reducts");
        return Law.of("beta is confluent", Generators::terms, term -> joins(term, reducts, Term::equals));
    }

    /** βη is confluent up to permutation, though not on the nose. */
    public static Law<Term> confluenceUpToPermutation(Function<Term, Seq<Term>> reducts) {
        requireNonNull(reducts, "reducts");
        return Law.stating(
                "beta-eta is confluent up to permutation",
                Generators::terms,
                (term, trial) ->
                        joins(term, reducts, (one, other) -> get(trial.beta().permutationEquivalent(one, other))));
    }

    /** A step of β or η frees no variable. */
    public static Law<Term> keepsScope(Function<Term, Seq<Term>> reducts) {
        requireNonNull(reducts, "reducts");
        return Law.of(
                "reduction frees no variable",
                Generators::terms,
                term -> forAll(
                        reducts.apply(term),
                        "the term is normal",
                        reduct -> Verdict.of(
                                term.freeVariables().containsAll(reduct.freeVariables()),
                                () -> "it reduces to " + reduct + ", which has a new free variable")));
    }

    /** A normaliser, such as {@code Reducer.beta()::normalize}, finds the normal form that steps of β reach. */
    public static Law<Term> normalizerAgreesWithSteps(Function<Term, Either<LimitExceeded, Term>> normalize) {
        requireNonNull(normalize, "normalize");
        return Law.stating(
                "the normaliser agrees with steps of beta",
                Generators::terms,
                (term, trial) -> forAll(
                        normalForm(term, trial.beta()::reducts, Seq::head),
                        "no normal form was reached",
                        normal -> normalize
                                .apply(term)
                                .fold(
                                        limit -> Verdict.fails("it reduces to " + normal + ", but " + limit.message()),
                                        found -> Trial.equal(found, normal, "the normaliser's answer"))));
    }

    private static Verdict joins(Term term, Function<Term, Seq<Term>> reducts, BiPredicate<Term, Term> same) {
        Seq<Term> normal = reducts.apply(term)
                .toVector()
                .flatMap(reduct -> normalForm(reduct, reducts, Seq::head))
                .appendAll(normalForm(term, reducts, Seq::last));
        return forAll(
                normal.drop(1),
                "there are not two ways to a normal form",
                other -> Verdict.of(
                        same.test(normal.head(), other),
                        () -> "it has the normal forms " + normal.head() + " and " + other));
    }

    private static Option<Term> normalForm(
            Term start, Function<Term, Seq<Term>> reducts, Function<Seq<Term>, Term> choose) {
        Term term = start;
        for (int step = 0; step < STEPS && term.size() <= start.size() + GROWTH; step++) {
            Seq<Term> next = reducts.apply(term);
            if (next.isEmpty()) {
                return Option.some(term);
            }
            term = choose.apply(next);
        }
        return Option.none();
    }
}
