package dev.fmc.laws;

import static dev.fmc.ccc.lambda.LambdaTerm.lambda;
import static dev.fmc.ccc.lambda.LambdaTerm.tuple;
import static dev.fmc.ccc.lambda.LambdaTerm.variable;
import static dev.fmc.laws.judging.Trial.arrow;
import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaParser;
import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.Premises;
import dev.fmc.laws.judging.Translated;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.util.function.Function;

/**
 * The lemmas of the completeness proof, about the translations to and from the λ-calculus. λ-terms are compared modulo
 * βη.
 */
public final class TranslationLaws {
    private static final LambdaTerm S = variable("s");
    private static final LambdaTerm R = variable("r");

    private TranslationLaws() {}

    /** Terms that are equal in the theory translate to equal λ-terms. */
    public static Law<EqualPair> wellDefinedness() {
        return Law.stating("the translation is well defined", Generators::equalPairs, (pair, trial) -> {
            Translated v = Translated.in(pair.left().context(), trial);
            return v.equal(v.of(pair.left()), v.of(pair.right()));
        });
    }

    /**
     * Popping a vector of variables is valuing them by the inputs, and pushing one is passing its values. On one
     * location.
     */
    public static Law<TypedTerm> vectors() {
        return Law.stating(
                "vectors of pops and pushes, for the translation",
                generators -> generators.withFragment(Fragment.SEQUENTIAL).openTypedTerms(),
                (typed, trial) -> {
                    Translated v = Translated.in(typed.context(), trial);
                    Morphism popping = Morphism.of(typed);
                    Seq<String> names = typed.context().variables().keySet().toVector();
                    Term pushing = TermBuilder.empty()
                            .pushAll(Location.MAIN, names.map(Term::variable))
                            .then(popping.term())
                            .build();
                    LambdaTerm passed =
                            lambda("s", inputs(typed), v.of(popping).apply(tuple(S, tuple(names.map(v::valueOf)))));
                    return v.equal(passed, v.of(typed))
                            .and(() -> trial.typed(
                                    typed.context(), pushing, typed.type(), both -> v.equal(v.of(both), passed)));
                });
    }

    /** A variable that is not free in a term has no bearing on its translation. */
    public static Law<TypedTerm> weakening() {
        return Law.stating("weakening, for the translation", Generators::openTypedTerms, (typed, trial) -> {
            Context more = typed.context().with(Trial.unusedVariable(typed.context()), typed.type());
            Translated v = Translated.in(more, trial);
            return trial.typed(more, typed.term(), typed.type(), weakened -> v.equal(v.of(weakened), v.of(typed)));
        });
    }

    /** A composition translates to the composition of the translations, under any valuation. */
    public static Law<ComposablePair> sequencing() {
        return Law.stating(
                "sequencing, for the translation",
                Generators.drawing(SampleKinds::openComposablePairs),
                (pair, trial) -> {
                    Context context = pair.first().context();
                    Translated v = Translated.in(context, trial);
                    LambdaTerm inTurn = lambda(
                            "r",
                            inputs(pair.first()),
                            v.of(pair.second()).apply(v.of(pair.first()).apply(R)));
                    Term both = pair.first().term().then(pair.second().term());
                    return trial.typed(context, both, pair.type(), composed -> v.equal(v.of(composed), inTurn));
                });
    }

    /** Substituting {@code N} for {@code x} is valuing {@code x} as {@code N}. The samples are {@code [N]a.a<x>.M}. */
    public static Law<TypedTerm> substitution() {
        return Law.stating(
                "substitution, for the translation", Generators.drawing(SampleKinds::redexes), (typed, trial) -> {
                    Translated v = Translated.in(typed.context(), trial);
                    return Premises.of(
                            typed,
                            trial,
                            redex -> v.equal(
                                    v.of(redex.substituted()),
                                    v.with(redex.variable(), v.of(redex.argument()))
                                            .of(redex.body())));
                });
    }

    /**
     * The translation keeps identities, products and exponents; {@link #sequencing()} says that it keeps composition.
     */
    public static Law<Tuple2<TypedTerm, TypedTerm>> functoriality() {
        return Law.stating(
                "the translation is a Cartesian closed functor",
                Generators.drawing(SampleKinds::typedPairs),
                (terms, trial) -> {
                    Translated v = Translated.in(Context.empty(), trial);
                    Morphism m = Morphism.of(terms._1()).gather();
                    Morphism n = Morphism.of(terms._2()).gather();
                    LambdaType s = LambdaType.of(m.source());
                    LambdaType r = LambdaType.of(n.source());
                    LambdaTerm product = lambda(
                            LambdaPattern.tuple(LambdaPattern.of("s", s), LambdaPattern.of("r", r)),
                            tuple(v.of(m).apply(S), v.of(n).apply(R)));
                    LambdaTerm exponent = lambda(
                            "f",
                            LambdaType.of(m.target()).to(r),
                            lambda(
                                    "s",
                                    s,
                                    v.of(n).apply(variable("f").apply(v.of(m).apply(S)))));
                    return v.equal(v.of(Morphism.identity(m.source())), lambda("s", s, S))
                            .and(() -> v.equal(v.of(m.times(n)), product))
                            .and(() -> v.equal(v.of(Morphism.exponent(m, n)), exponent));
                });
    }

    /**
     * A translation to the FMC, such as {@code LambdaTranslation.standard()::toFmc}, is faithful: translating back gives
     * an equal λ-term. So the calculus is complete for Cartesian closed categories.
     */
    public static Law<LambdaJudgement> roundTripFromLambda(
            Function<LambdaJudgement, Either<LimitExceeded, TypedTerm>> toFmc) {
        requireNonNull(toFmc, "toFmc");
        return Law.stating("a lambda-term comes back from the FMC", Generators::lambdaTerms, (judgement, trial) -> {
            Translated v = Translated.in(Context.empty(), trial);
            TypedTerm there = get(toFmc.apply(judgement));
            return v.equal(v.of(there), lambda(judgement.context(), judgement.term()))
                    .given(() -> "by way of " + there);
        });
    }

    /** A term comes back from the λ-calculus equal in the theory, once its locations are gathered into one. */
    public static Law<TypedTerm> roundTripFromFmc() {
        return Law.stating("a term comes back from the lambda-calculus", Generators::typedTerms, (typed, trial) -> {
            LambdaJudgement there = get(trial.translation().toLambda(typed));
            Morphism back = Morphism.of(get(trial.translation().toFmc(there)));
            return trial.equalInTheory(back, Morphism.of(typed).gather()).given(() -> "by way of " + there);
        });
    }

    /** A λ-term and its normal form translate to terms that are equal in the theory, and that run alike. */
    public static Law<LambdaJudgement> soundness() {
        return Law.stating(
                "equal lambda-terms translate to equal terms", Generators::lambdaTerms, (judgement, trial) -> {
                    LambdaJudgement normal = get(trial.lambda().normalize(judgement));
                    TypedTerm first = get(trial.translation().toFmc(judgement));
                    TypedTerm second = get(trial.translation().toFmc(normal));
                    return Trial.decided(trial.theory().compare(first, second))
                            .and(() -> new Behaviour(trial, Behaviour.Demand.AGREES)
                                    .equivalent(first.term(), second.term(), first.type()))
                            .given(() -> "for the normal form " + normal);
                });
    }

    /** The text of a λ-term parses to an equal one. */
    public static Law<LambdaJudgement> lambdaTermsPrintThenParse() {
        return Law.stating(
                "a printed lambda-term parses back",
                Generators::lambdaTerms,
                (judgement, trial) -> SyntaxLaws.readsBack(
                        judgement.term(),
                        judgement.term().toString(),
                        LambdaParser.of(trial.constants().signature())::term));
    }

    private static LambdaType inputs(TypedTerm typed) {
        return LambdaType.of(arrow(typed).inputs());
    }
}
