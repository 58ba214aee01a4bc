package dev.fmc.laws.sampling;

import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.laws.ComposablePair;
import dev.fmc.laws.EqualPair;
import dev.fmc.laws.Generators;
import dev.fmc.laws.drafts.Permutations;
import dev.fmc.laws.drafts.ScriptDraft;
import dev.fmc.laws.drafts.TermDraft;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.Judgement;
import dev.fmc.types.TypeError;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;

/** Makes samples from drafts, and gives laws the kinds that {@link Generators} does not export. */
public final class SampleKinds {
    /** A random reduction has a seed below this, so that a report can find it again. */
    public static final int STRATEGIES = 1 << 16;

    private static final int SHUFFLES = 1 << 16;

    private SampleKinds() {}

    public static Context context(Map<String, Type> variables) {
        return Context.of(HashMap.ofAll(variables));
    }

    public static TypedTerm typed(TermDraft draft, int part) {
        return certify(context(draft.context()), draft.term(part), draft.types().get(part));
    }

    public static ComposablePair composable(TermDraft draft) {
        return new ComposablePair(typed(draft, 0), typed(draft, 1));
    }

    public static EqualPair equal(EquationInstances.Sides sides) {
        return new EqualPair(
                certify(Context.empty(), sides.left(), sides.type()),
                certify(Context.empty(), sides.right(), sides.type()));
    }

    public static Arbitrary<Tuple2<Term, Term>> termPairs(Drafts drafts, boolean open) {
        return drafts.untyped(2, open, false).as(draft -> Tuple.of(draft.term(0), draft.term(1)));
    }

    public static Arbitrary<Tuple3<Term, Term, Term>> termTriples(Drafts drafts) {
        return drafts.untyped(3, true, false).as(draft -> Tuple.of(draft.term(0), draft.term(1), draft.term(2)));
    }

    public static Arbitrary<Tuple2<TypedTerm, TypedTerm>> typedPairs(Drafts drafts) {
        return drafts.typed(2, false).as(draft -> Tuple.of(typed(draft, 0), typed(draft, 1)));
    }

    /** Closed terms, each of which composes with the next. */
    public static Arbitrary<Tuple3<TypedTerm, TypedTerm, TypedTerm>> composableTriples(Drafts drafts) {
        return drafts.chain(3, false).as(draft -> Tuple.of(typed(draft, 0), typed(draft, 1), typed(draft, 2)));
    }

    public static Arbitrary<ComposablePair> openComposablePairs(Drafts drafts) {
        return drafts.chain(2, true).as(SampleKinds::composable);
    }

    /** Open terms of the form {@code [N]a.a<x>.M}, which hold the two premises of a substitution lemma. */
    public static Arbitrary<TypedTerm> redexes(Drafts drafts) {
        return drafts.redex().as(draft -> typed(draft, 0));
    }

    /** Open terms, each with one that differs from it by permutation. */
    public static Arbitrary<EqualPair> permutations(Drafts drafts) {
        return drafts.typed(1, true, SHUFFLES).as(draft -> {
            TypedTerm typed = typed(draft, 0);
            return new EqualPair(typed, certify(typed.context(), Permutations.shuffle(draft), typed.type()));
        });
    }

    public static Arbitrary<Script> scripts(ConstantSettings constants, int size) {
        return scripts(constants, size, draft -> true).as(ScriptDraft::script);
    }

    /** A script at which inference gives up is passed over. */
    public static Arbitrary<TypedScript> typedScripts(ConstantSettings constants, int size) {
        return scripts(
                        constants,
                        size,
                        draft -> !draft.script()
                                .check()
                                .swap()
                                .exists(error -> error.limit().exists(limit -> limit.limit() == Limit.SEARCH)))
                .as(draft -> draft.script().check().getOrElseThrow(error -> rejected(draft.script(), error)));
    }

    private static Sampler<ScriptDraft, ScriptDraft> scripts(
            ConstantSettings constants, int size, Predicate<ScriptDraft> wanted) {
        return Sampler.of("script", new ScriptRecipe(constants.scriptPalette(size), constants.signature(), wanted));
    }

    private static RuntimeException rejected(Object derivable, TypeError error) {
        return error.limit().isDefined()
                ? new FmcException(error.limit().get())
                : new IllegalStateException("the checker rejects the well-typed " + derivable + ": " + error.message());
    }

    /** Only the kernel makes a typed term, so each sample also tests the kernel and the generator against each other. */
    static TypedTerm certify(Context context, Term term, Type type) {
        return Checker.standard()
                .in(context)
                .check(term, type)
                .getOrElseThrow(error -> rejected(new Judgement(context, term, type), error));
    }
}
