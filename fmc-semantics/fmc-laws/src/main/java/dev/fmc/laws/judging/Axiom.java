package dev.fmc.laws.judging;

import static dev.fmc.ccc.Morphism.identity;

import dev.fmc.ccc.Morphism;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.laws.Verdict;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple3;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.BiFunction;

/** An instance of an axiom of a category, as its two sides. Which equality is to judge it is left open. */
public record Axiom(String name, Morphism left, Morphism right) {
    private static final MemoryType ONE = MemoryType.empty();

    public static Verdict allHold(Seq<Axiom> axioms, BiFunction<Morphism, Morphism, Verdict> judge) {
        return Trial.forAll(
                axioms,
                "there is no instance",
                axiom -> Trial.equal(axiom.left.type(), axiom.right.type(), "the type of the left side")
                        .and(() -> judge.apply(axiom.left, axiom.right))
                        .given(() -> "in the axiom of " + axiom.name));
    }

    public static Tuple3<Morphism, Morphism, Morphism> morphisms(Tuple3<TypedTerm, TypedTerm, TypedTerm> terms) {
        return terms.map(Morphism::of, Morphism::of, Morphism::of);
    }

    /** For morphisms that compose in this order. */
    public static Seq<Axiom> category(Morphism m, Morphism n, Morphism p) {
        return Vector.of(
                new Axiom("associativity", m.then(n).then(p), m.then(n.then(p))),
                new Axiom("the left unit", identity(m.source()).then(m), m),
                new Axiom("the right unit", m.then(identity(m.target())), m));
    }

    /** Both actions are functors, and the associator and the unitors are identities. */
    public static Seq<Axiom> premonoidal(Morphism m, Morphism n, MemoryType t, MemoryType u) {
        MemoryType s = m.source();
        return Vector.of(
                new Axiom("the identity above", identity(s).above(t), identity(t.concat(s))),
                new Axiom("the identity beneath", identity(s).beneath(t), identity(s.concat(t))),
                new Axiom(
                        "composition above",
                        m.above(t).then(n.above(t)),
                        m.then(n).above(t)),
                new Axiom(
                        "composition beneath",
                        m.beneath(t).then(n.beneath(t)),
                        m.then(n).beneath(t)),
                new Axiom("the associator above", m.above(t).above(u), m.above(u.concat(t))),
                new Axiom("the associator beneath", m.beneath(t).beneath(u), m.beneath(t.concat(u))),
                new Axiom(
                        "the associator between",
                        m.above(t).beneath(u),
                        m.beneath(u).above(t)),
                new Axiom("the unitor above", m.above(ONE), m),
                new Axiom("the unitor beneath", m.beneath(ONE), m));
    }

    /** For any two morphisms: they are given one source by discarding each other's inputs. */
    public static Seq<Axiom> products(
            Morphism m,
            Morphism n,
            BiFunction<MemoryType, MemoryType, Morphism> keepBottom,
            BiFunction<MemoryType, MemoryType, Morphism> keepTop) {
        Morphism f = Morphism.terminal(n.source()).above(m.source()).then(m);
        Morphism g = Morphism.terminal(m.source()).beneath(n.source()).then(n);
        Halves halves = Halves.of(m.target());
        return Vector.of(
                new Axiom("the terminal object", m.then(Morphism.terminal(m.target())), Morphism.terminal(m.source())),
                new Axiom("the bottom projection", f.pair(g).then(keepBottom.apply(f.target(), g.target())), f),
                new Axiom("the top projection", f.pair(g).then(keepTop.apply(f.target(), g.target())), g),
                new Axiom(
                        "unique pairing",
                        m.then(keepBottom.apply(halves.bottom, halves.top))
                                .pair(m.then(keepTop.apply(halves.bottom, halves.top))),
                        m),
                new Axiom("the product of morphisms", m.times(n), f.pair(g)),
                new Axiom(
                        "the diagonal",
                        Morphism.diagonal(m.source()),
                        identity(m.source()).pair(identity(m.source()))),
                new Axiom(
                        "natural symmetry",
                        m.times(n).then(Morphism.symmetry(m.target(), n.target())),
                        Morphism.symmetry(m.source(), n.source()).then(n.times(m))));
    }

    /** For morphisms that compose in this order. */
    public static Seq<Axiom> exponents(Morphism m, Morphism n, Morphism p) {
        Halves halves = Halves.of(n.source());
        MemoryType s = halves.bottom;
        Morphism curried = n.curry(s);
        return Vector.of(
                        new Axiom("evaluation", curried.above(s).then(Morphism.eval(s, n.target())), n),
                        new Axiom(
                                "the unit of the adjunction",
                                Morphism.unit(s, halves.top).then(Morphism.exponent(identity(s), n)),
                                curried),
                        new Axiom(
                                "the exponent of morphisms",
                                n.curry(n.source()).then(Morphism.exponent(m, p)),
                                m.then(n).then(p).curry(m.source())),
                        uniqueCurrying(identity(Morphism.exponent(n.source(), n.target())), n.type()))
                .appendAll(ofFunctionOnTop(m));
    }

    private static Option<Axiom> ofFunctionOnTop(Morphism m) {
        Seq<Type> main = m.target().stack(Location.MAIN);
        return main.lastOption().filter(Arrow.class::isInstance).map(function -> {
            MemoryType rest = m.target()
                    .stacks()
                    .put(Location.MAIN, main.init())
                    .foldLeft(ONE, (memory, stack) -> stack.apply(memory::pushAll));
            return uniqueCurrying(m.then(Morphism.keepTop(rest, MemoryType.of(function))), (Arrow) function);
        });
    }

    private static Axiom uniqueCurrying(Morphism toFunction, Arrow function) {
        MemoryType s = function.inputs();
        return new Axiom(
                "unique currying",
                toFunction.above(s).then(Morphism.eval(s, function.outputs())).curry(s),
                toFunction);
    }

    /** An object as a product. Where a stack is odd, the locations take turns in which factor has more. */
    private record Halves(MemoryType bottom, MemoryType top) {
        static Halves of(MemoryType object) {
            return object.stacks().foldLeft(new Halves(ONE, ONE), (halves, stack) -> {
                int cut = (stack._2().size() + (halves.bottom.size() <= halves.top.size() ? 1 : 0)) / 2;
                return new Halves(
                        halves.bottom.pushAll(stack._1(), stack._2().take(cut)),
                        halves.top.pushAll(stack._1(), stack._2().drop(cut)));
            });
        }
    }
}
