package dev.fmc.laws;

import static dev.fmc.laws.judging.Trial.get;
import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.Equation;
import dev.fmc.ccc.Morphism;
import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.laws.judging.Axiom;
import dev.fmc.laws.judging.Behaviour;
import dev.fmc.laws.judging.Trial;
import dev.fmc.laws.sampling.SampleKinds;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple2;
import io.vavr.Tuple3;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.BiFunction;

/**
 * The axioms of the categories of typed terms: premonoidal modulo βη, and Cartesian closed modulo the equational
 * theory.
 */
public final class CategoryLaws {
    private CategoryLaws() {}

    /** Closed terms that compose are a category, with no equation but α. */
    public static Law<Tuple3<TypedTerm, TypedTerm, TypedTerm>> category() {
        return Law.of(
                "typed terms form a category",
                Generators.drawing(SampleKinds::composableTriples),
                terms -> Axiom.allHold(
                        Axiom.morphisms(terms).apply(Axiom::category),
                        (left, right) -> Trial.equal(left, right, "the left side")));
    }

    /** Modulo βη, running a term above or beneath other entries is a strict premonoidal product. */
    public static Law<Tuple3<TypedTerm, TypedTerm, TypedTerm>> premonoidal() {
        return Law.stating(
                "terms modulo beta-eta are strict premonoidal",
                Generators.drawing(SampleKinds::composableTriples),
                (terms, trial) -> Axiom.allHold(
                        Axiom.morphisms(terms).apply((m, n, p) -> Axiom.premonoidal(m, n, p.target(), p.source())),
                        (left, right) -> Behaviour.convertible(left.term(), right.term(), trial)));
    }

    /**
     * Modulo the theory, the empty memory is terminal and concatenation is a product with these projections, such as
     * {@code Morphism::keepBottom} and {@code Morphism::keepTop}.
     */
    public static Law<Tuple2<TypedTerm, TypedTerm>> products(
            BiFunction<MemoryType, MemoryType, Morphism> keepBottom,
            BiFunction<MemoryType, MemoryType, Morphism> keepTop) {
        requireNonNull(keepBottom, "keepBottom");
        requireNonNull(keepTop, "keepTop");
        return Law.stating(
                "concatenation is a Cartesian product",
                Generators.drawing(SampleKinds::typedPairs),
                (terms, trial) -> Axiom.allHold(
                        Axiom.products(Morphism.of(terms._1()), Morphism.of(terms._2()), keepBottom, keepTop),
                        trial::equalInTheory));
    }

    /** Modulo the theory, an arrow type is an exponent: currying exists, is unique and is natural. */
    public static Law<Tuple3<TypedTerm, TypedTerm, TypedTerm>> exponents() {
        return Law.stating(
                "an arrow is an exponent",
                Generators.drawing(SampleKinds::composableTriples),
                (terms, trial) -> Axiom.allHold(Axiom.morphisms(terms).apply(Axiom::exponents), trial::equalInTheory));
    }

    /** Both sides of each {@link Equation} are decided equal. The samples are pairs of closed terms. */
    public static Law<Tuple2<TypedTerm, TypedTerm>> equations() {
        return Law.stating(
                "the six equations hold",
                Generators.drawing(SampleKinds::typedPairs),
                (terms, trial) -> Trial.forAll(
                        instances(terms._1(), terms._2(), trial),
                        "there is no instance",
                        equation -> trial.equalInTheory(equation.left(), equation.right())
                                .given(() -> "in the equation " + equation.name())));
    }

    /** The theory includes β, and η where it keeps the type. */
    public static Law<TypedTerm> theoryContainsReduction() {
        return Law.stating(
                "the theory contains beta and eta",
                Generators::openTypedTerms,
                (typed, trial) -> trial.onTypedReducts(
                        typed, reduct -> Trial.decided(trial.theory().compare(typed, reduct))));
    }

    private static Seq<Equation> instances(TypedTerm first, TypedTerm second, Trial trial) {
        Morphism m = Morphism.of(first);
        Morphism n = Morphism.of(second);
        // x.<y>.M: a body that calls its variable, and discards the results.
        Morphism body = Morphism.terminal(n.target()).above(m.source()).then(m);
        TypedTerm calling = get(trial.checker(second.context().with("x", n.type()))
                .check(Term.variable("x").then(body.term()), Arrow.of(m.source().concat(n.source()), m.target())));
        return Vector.of(
                        Equation.beta(second, m.target().locations().getOrElse(Location.MAIN), "x", calling),
                        Equation.interchange(m, n),
                        Equation.diagonal(m),
                        Equation.terminal(m),
                        Equation.higherOrderEta(m.above(n.source()).curry(n.source())))
                .appendAll(m.target()
                        .stacks()
                        .iterator()
                        .flatMap(stack -> stack._2()
                                .filter(BaseType.class::isInstance)
                                .map(base -> Equation.firstOrderEta(stack._1(), (BaseType) base))));
    }
}
