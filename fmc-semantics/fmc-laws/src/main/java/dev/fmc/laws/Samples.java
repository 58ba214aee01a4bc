package dev.fmc.laws;

import dev.fmc.core.FmcException;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.laws.sampling.Draft;
import dev.fmc.laws.sampling.Equations;
import dev.fmc.laws.sampling.Permutations;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.Judgement;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.HashMap;
import java.util.Map;
import net.jqwik.api.Arbitrary;

/** Makes samples from drafts, and gives laws the kinds that {@link Generators} does not export. */
final class Samples {
    private static final int SHUFFLES = 1 << 16;

    private Samples() {}

    static Context context(Map<String, Type> variables) {
        return Context.of(HashMap.ofAll(variables));
    }

    static TypedTerm typed(Draft draft, int part) {
        return certify(context(draft.context()), draft.term(part), draft.types().get(part));
    }

    static ComposablePair composable(Draft draft) {
        return new ComposablePair(typed(draft, 0), typed(draft, 1));
    }

    static EqualPair equal(Equations.Sides sides) {
        return new EqualPair(
                certify(Context.empty(), sides.left(), sides.type()),
                certify(Context.empty(), sides.right(), sides.type()));
    }

    static Arbitrary<Tuple2<Term, Term>> termPairs(Generators generators, boolean open) {
        return generators.drafts().untyped(2, open, false).as(draft -> Tuple.of(draft.term(0), draft.term(1)));
    }

    static Arbitrary<Tuple3<Term, Term, Term>> termTriples(Generators generators) {
        return generators
                .drafts()
                .untyped(3, true, false)
                .as(draft -> Tuple.of(draft.term(0), draft.term(1), draft.term(2)));
    }

    static Arbitrary<Tuple2<TypedTerm, TypedTerm>> typedPairs(Generators generators) {
        return generators.drafts().typed(2, false).as(draft -> Tuple.of(typed(draft, 0), typed(draft, 1)));
    }

    /** Closed terms, each of which composes with the next. */
    static Arbitrary<Tuple3<TypedTerm, TypedTerm, TypedTerm>> composableTriples(Generators generators) {
        return generators
                .drafts()
                .chain(3, false)
                .as(draft -> Tuple.of(typed(draft, 0), typed(draft, 1), typed(draft, 2)));
    }

    static Arbitrary<ComposablePair> openComposablePairs(Generators generators) {
        return generators.drafts().chain(2, true).as(Samples::composable);
    }

    /** Open terms of the form {@code [N]a.a<x>.M}, which hold the two premises of a substitution lemma. */
    static Arbitrary<TypedTerm> redexes(Generators generators) {
        return generators.drafts().redex().as(draft -> typed(draft, 0));
    }

    /** Open terms, each with one that differs from it by permutation. */
    static Arbitrary<EqualPair> permutations(Generators generators) {
        return generators.drafts().typed(1, true, SHUFFLES).as(draft -> {
            TypedTerm typed = typed(draft, 0);
            return new EqualPair(typed, certify(typed.context(), Permutations.shuffle(draft), typed.type()));
        });
    }

    /** Only the kernel makes a typed term, so each sample also tests the kernel and the generator against each other. */
    private static TypedTerm certify(Context context, Term term, Type type) {
        return Checker.standard()
                .in(context)
                .check(term, type)
                .getOrElseThrow(error -> error.limit().isDefined()
                        ? new FmcException(error.limit().get())
                        : new IllegalStateException("the checker rejects the derivable judgement "
                                + new Judgement(context, term, type) + ": " + error.message()));
    }
}
