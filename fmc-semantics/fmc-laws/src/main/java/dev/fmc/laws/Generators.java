package dev.fmc.laws;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.ConstantSettings;
import dev.fmc.laws.sampling.Drafts;
import dev.fmc.laws.sampling.EquationInstances;
import dev.fmc.laws.sampling.LambdaSamples;
import dev.fmc.laws.sampling.Listing;
import dev.fmc.laws.sampling.RandomMemories;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.laws.sampling.Sampler;
import dev.fmc.laws.sampling.SourcePrograms;
import dev.fmc.laws.writing.Enumeration;
import dev.fmc.laws.writing.RandomTypes;
import dev.fmc.machine.Memory;
import dev.fmc.reduction.Reducer;
import dev.fmc.reduction.Reduction;
import dev.fmc.reduction.Strategy;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;

/**
 * jqwik arbitraries for the calculus, and what their samples are made of. Immutable.
 *
 * <p>Typed samples are well typed by construction, with every binder annotated. A sample stays of its kind as it
 * shrinks, and within the size, the depth and the fragment that are set. An arbitrary that can find no sample within
 * those throws {@link IllegalArgumentException} when one is drawn.
 *
 * <pre>{@code
 * Generators.standard().withMaxSize(20).withFragment(Fragment.SEQUENTIAL).typedTerms()
 * }</pre>
 */
public final class Generators {
    /** How large samples are, and where they act. */
    private record Bounds(int size, int depth, Seq<Location> locations) {}

    private static final Seq<Location> LOCATIONS = Vector.of(Location.MAIN, Location.of("a"), Location.of("b"));

    private static final Generators STANDARD = new Generators(
            new Bounds(40, 4, LOCATIONS),
            new Bounds(
                    300,
                    8,
                    LOCATIONS.appendAll(Vector.of("c", "d", "in", "out", "rnd").map(Location::of))),
            Fragment.FULL,
            ConstantSettings.STANDARD);

    private final Bounds terms;

    /** Those of the programs that passes are given, which are wider until the user sets them. */
    private final Bounds programs;

    private final Fragment fragment;
    private final ConstantSettings constants;
    private final SamplePalette palette;

    private Generators(Bounds terms, Bounds programs, Fragment fragment, ConstantSettings constants) {
        this.terms = terms;
        this.programs = programs;
        this.fragment = requireNonNull(fragment, "fragment");
        this.constants = constants;
        this.palette = palette(terms, ConstantSettings.INTEGERS);
    }

    /** Up to 40 actions, nested 4 deep, on the main location, {@code a} and {@code b}, in the standard signature. */
    public static Generators standard() {
        return STANDARD;
    }

    /** Sets the greatest {@linkplain Term#size() size} of a term, from 0 to 10,000. */
    public Generators withMaxSize(int actions) {
        int size = within(actions, SamplePalette.LARGEST, "size");
        return with(bounds -> new Bounds(size, bounds.depth, bounds.locations));
    }

    /** Sets how deep pushes nest, from 0 to 64: {@code <x>} has depth 0, {@code [x]} has 1 and {@code [[x]]} has 2. */
    public Generators withMaxDepth(int pushes) {
        int depth = within(pushes, SamplePalette.DEEPEST, "depth");
        return with(bounds -> new Bounds(bounds.size, depth, bounds.locations));
    }

    /** Sets the locations. The first is the most used. Without the main one there are no operators. */
    public Generators withLocations(Location first, Location... others) {
        Seq<Location> all = Vector.ofAll(List.of(others)).prepend(requireNonNull(first, "first"));
        return with(bounds -> new Bounds(bounds.size, bounds.depth, all.distinct()));
    }

    /** Keeps terms to a fragment. Those without sequencing have no operators. */
    public Generators withFragment(Fragment newFragment) {
        return new Generators(terms, programs, newFragment, constants);
    }

    /**
     * Takes operators, {@code if} and the literals that have words from this signature. Give a host's base type other
     * literals with {@link #withLiterals}; one that has none arises only as an operator's result, or as an input.
     */
    public Generators withSignature(Signature signature) {
        return new Generators(terms, programs, fragment, constants.with(signature));
    }

    /** Sets the literals of each base type that is among these. Earlier ones are more used, and shrunk towards. */
    public Generators withLiterals(Literal... literals) {
        return new Generators(terms, programs, fragment, constants.with(List.of(literals)));
    }

    /** The pure calculus, with no literal, operator or base type. Types are then built from {@code (>)}. */
    public Generators withoutConstants() {
        return new Generators(terms, programs, fragment, ConstantSettings.NONE);
    }

    /** Base types, and arrows that nest up to three deep. */
    public Arbitrary<Type> types() {
        return Sampler.of(
                "type",
                choices -> {
                    RandomTypes types = new RandomTypes(palette, choices);
                    return Optional.of(choices.chance(80) ? types.arrow(3) : types.type(0));
                },
                Type::size);
    }

    /** Contexts of up to four variables. */
    public Arbitrary<Context> contexts() {
        return Sampler.of(
                "context",
                choices -> Optional.of(SampleKinds.context(new RandomTypes(palette, choices).context())),
                context -> context.variables().values().map(Type::size).sum().longValue());
    }

    /** Memories of closed, well-typed terms. Size and depth are those of {@link Memory#toTerm()}. */
    public Arbitrary<Memory> memories() {
        return drafts().memory().as(draft -> Memory.of(draft.term(0)));
    }

    /** Memories of one type. */
    public Arbitrary<Memory> memories(MemoryType type) {
        shallow(Arrow.of(MemoryType.empty(), type));
        return drafts().memory(type)
                .as(draft -> Memory.of(draft.term(0)))
                .listedBy(most -> Listing.ofMemories(palette, type, most));
    }

    /** Untyped terms, with free variables and without annotations. Some get stuck, and some have no normal form. */
    public Arbitrary<Term> terms() {
        return drafts().untyped(1, true, false)
                .as(draft -> draft.term(0))
                .listedBy(most -> Listing.ofTerms(palette, true, most));
    }

    /** As {@link #terms()}, with no free variable. */
    public Arbitrary<Term> closedTerms() {
        return drafts().untyped(1, false, false)
                .as(draft -> draft.term(0))
                .listedBy(most -> Listing.ofTerms(palette, false, most));
    }

    /** Closed terms of any arrow type. The type shrinks with the term. */
    public Arbitrary<TypedTerm> typedTerms() {
        return drafts().typed(1, false).as(draft -> SampleKinds.typed(draft, 0));
    }

    /** As {@link #typedTerms()}, in any context. */
    public Arbitrary<TypedTerm> openTypedTerms() {
        return drafts().typed(1, true).as(draft -> SampleKinds.typed(draft, 0));
    }

    /** Closed terms of one type. */
    public Arbitrary<TypedTerm> typedTerms(Type type) {
        return typedTerms(Context.empty(), type);
    }

    /** Terms of one type, in any context. */
    public Arbitrary<TypedTerm> openTypedTerms(Type type) {
        shallow(requireNonNull(type, "type"));
        return drafts().openOfType(type).as(draft -> SampleKinds.typed(draft, 0));
    }

    /**
     * Terms of one type in one context.
     *
     * @throws IllegalArgumentException if a type nests deeper than 64, or is larger than 10,000
     */
    public Arbitrary<TypedTerm> typedTerms(Context context, Type type) {
        context.variables().values().append(requireNonNull(type, "type")).forEach(Generators::shallow);
        return drafts().ofType(context.variables().toJavaMap(), type)
                .as(draft -> SampleKinds.typed(draft, 0))
                .listedBy(most -> Listing.ofType(palette, context, type, most));
    }

    /** Pairs of closed terms that compose. */
    public Arbitrary<ComposablePair> composablePairs() {
        return drafts().chain(2, false).as(SampleKinds::composable);
    }

    /**
     * Pairs of closed terms that are equal in the equational theory: an instance of one of its six laws, within a
     * larger term. They need sequencing, so they keep to the locations of a fragment but not to its shape.
     */
    public Arbitrary<EqualPair> equalPairs() {
        return new EquationInstances(sequencing().palette).pairs().as(SampleKinds::equal);
    }

    /** The β-reductions of closed, typed terms to their normal forms, by random choices of redex. */
    public Arbitrary<Reduction> reductions() {
        return drafts().typed(1, false, SampleKinds.STRATEGIES)
                .as(draft -> Reducer.beta()
                        .reduce(draft.term(0), Strategy.random(draft.numbers().get(0))));
    }

    /**
     * Simply typed λ-terms with tuples, patterns and {@code let}, each in its context. Their size counts subterms. The
     * depth, the locations and the fragment have no bearing on them.
     */
    public Arbitrary<LambdaJudgement> lambdaTerms() {
        return LambdaSamples.of(withFragment(Fragment.SEQUENTIAL).palette);
    }

    /**
     * Closed, simply typed programs of type {@code Z} in the source language, which read and write integers, keep one
     * in each of the cells {@code c} and {@code d}, and make choices. Their size counts constructs. They always have
     * integers and booleans, and take their operators from the signature.
     */
    public Arbitrary<SourceTerm> sourcePrograms() {
        return SourcePrograms.of(palette);
    }

    /**
     * Scripts that are well typed by construction, as a person would write them: with and without signatures and
     * annotations, with generics, the prelude's loops, recursion, cells, closures and declared locations. Nearly all
     * end. They take their constants from the signature, or from the standard one if that lacks any of its constants.
     * The size, 300 actions unless it is set, is a rough bound on a whole script; the depth, the locations and the
     * fragment have no bearing on them.
     */
    public Arbitrary<Script> scripts() {
        return SampleKinds.scripts(constants.forScripts(), programs.size);
    }

    /** The {@link #scripts()}, checked. */
    public Arbitrary<TypedScript> typedScripts() {
        return SampleKinds.typedScripts(constants.forScripts(), programs.size);
    }

    /**
     * Memories on which a script can run: the inputs of its {@code main}, and entries on its declared locations.
     *
     * @throws IllegalArgumentException if it has no {@code main} of arrow type
     */
    public Arbitrary<Memory> memories(TypedScript script) {
        return RandomMemories.of(requireNonNull(script, "script").script(), constants.forScripts());
    }

    /**
     * Every closed untyped term, once up to α and the smallest first. They are made as they are asked for. Their
     * number is exponential in the size and grows with every location and literal, so set those low.
     */
    public Iterable<Term> allTerms() {
        return () -> Enumeration.untyped(palette, false).map(draft -> draft.term(0));
    }

    /** As {@link #allTerms()}, for the terms of arrow type whose binders have these types. Each has its least type. */
    public Iterable<TypedTerm> allTypedTerms(Type first, Type... others) {
        Seq<Type> annotations = Vector.ofAll(List.of(others))
                .prepend(requireNonNull(first, "first"))
                .distinct();
        annotations.forEach(Generators::shallow);
        return () -> Enumeration.typed(palette, annotations.asJava()).map(draft -> SampleKinds.typed(draft, 0));
    }

    SamplePalette palette() {
        return palette;
    }

    /** What a pass is given: open typed terms of any shape, and programs that are full of what optimisers rewrite. */
    Arbitrary<TypedTerm> passInputs() {
        return new Drafts(programPalette()).programs(drafts(), false).as(draft -> SampleKinds.typed(draft, 0));
    }

    /** As {@link #passInputs}, but many are stuck on an operator, which would hide a fault in their results. */
    Arbitrary<TypedTerm> failingPassInputs() {
        return new Drafts(programPalette()).programs(drafts(), true).as(draft -> SampleKinds.typed(draft, 0));
    }

    private SamplePalette programPalette() {
        return palette(programs, ConstantSettings.EDGY_INTEGERS);
    }

    Drafts drafts() {
        return new Drafts(palette);
    }

    Trial trial(Limits limits, Consumer<Boolean> changes) {
        return new Trial(palette, constants, limits, changes);
    }

    /** One of the kinds of sample that only the laws use. */
    static <T> Function<Generators, Arbitrary<T>> drawing(Function<Drafts, Arbitrary<T>> kind) {
        return generators -> kind.apply(generators.drafts());
    }

    private SamplePalette palette(Bounds bounds, Seq<Literal> integers) {
        Seq<Location> locations = fragment.hasLocations() ? bounds.locations : Vector.of(Location.MAIN);
        return constants.palette(bounds.size, bounds.depth, locations, fragment.hasSequencing(), integers);
    }

    private Generators with(UnaryOperator<Bounds> change) {
        return new Generators(change.apply(terms), change.apply(programs), fragment, constants);
    }

    private Generators sequencing() {
        return withFragment(fragment.hasLocations() ? Fragment.FULL : Fragment.SEQUENTIAL);
    }

    private static int within(int value, int most, String name) {
        if (value < 0 || value > most) {
            throw new IllegalArgumentException("the " + name + " must be from 0 to " + most + ": " + value);
        }
        return value;
    }

    private static void shallow(Type type) {
        if (!RandomTypes.isShallow(type)) {
            throw new IllegalArgumentException("terms are drawn for types that nest at most " + SamplePalette.DEEPEST
                    + " deep and have a size of at most " + SamplePalette.LARGEST);
        }
    }

    @Override
    public String toString() {
        return "Generators(size " + terms.size + ", depth " + terms.depth + ", " + fragment + ", on "
                + Vector.ofAll(palette.locations()).mkString(" ") + ")";
    }
}
