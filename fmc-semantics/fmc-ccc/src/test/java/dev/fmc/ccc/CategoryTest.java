package dev.fmc.ccc;

import static dev.fmc.ccc.Morphism.diagonal;
import static dev.fmc.ccc.Morphism.eval;
import static dev.fmc.ccc.Morphism.exponent;
import static dev.fmc.ccc.Morphism.identity;
import static dev.fmc.ccc.Morphism.keepBottom;
import static dev.fmc.ccc.Morphism.keepTop;
import static dev.fmc.ccc.Morphism.symmetry;
import static dev.fmc.ccc.Morphism.terminal;
import static dev.fmc.ccc.Morphism.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.testing.RandomTerms;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The axioms of a Cartesian closed category, and the six laws, on generated objects and morphisms. */
class CategoryTest {
    private static final int TRIALS = 80;

    private final RandomTerms random = new RandomTerms(1);

    private interface Axiom {
        void check(MemoryType r, MemoryType s, MemoryType t, MemoryType u);
    }

    @Test
    void compositionIsAssociativeAndHasUnits() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(r, s);
            Morphism g = random.morphism(s, t);
            Morphism h = random.morphism(t, u);
            assertThat(f.then(g).then(h)).isEqualTo(f.then(g.then(h)));
            assertThat(identity(r).then(f)).isEqualTo(f);
            assertThat(f.then(identity(s))).isEqualTo(f);
        });
    }

    @Test
    void bothActionsAreFunctorsAlreadyUnderBetaEta() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(r, s);
            Morphism g = random.morphism(s, t);
            assertThat(f.then(g).above(u)).isEqualTo(f.above(u).then(g.above(u)));
            assertThat(identity(r).above(u)).isEqualTo(identity(u.concat(r)));
            assertThat(isBetaEtaEqual(f.then(g).beneath(u), f.beneath(u).then(g.beneath(u))))
                    .isTrue();
            assertThat(isBetaEtaEqual(identity(r).beneath(u), identity(r.concat(u))))
                    .isTrue();
        });
    }

    @Test
    void theEmptyMemoryIsTerminal() {
        forAll((r, s, t, u) -> assertEqual(random.morphism(r, MemoryType.empty()), terminal(r)));
    }

    @Test
    void productsExistAndAreUnique() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(r, s);
            Morphism g = random.morphism(r, t);
            Morphism h = random.morphism(r, s.concat(t));
            assertEqual(f.pair(g).then(keepBottom(s, t)), f);
            assertEqual(f.pair(g).then(keepTop(s, t)), g);
            assertEqual(h.then(keepBottom(s, t)).pair(h.then(keepTop(s, t))), h);
        });
    }

    @Test
    void theMonoidalStructureIsThatOfTheProduct() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(r, s);
            Morphism g = random.morphism(t, u);
            assertEqual(f.times(g), keepBottom(r, t).then(f).pair(keepTop(r, t).then(g)));
            assertEqual(diagonal(r), identity(r).pair(identity(r)));
            assertEqual(symmetry(s, t), keepTop(s, t).pair(keepBottom(s, t)));
            assertEqual(symmetry(s, t).then(symmetry(t, s)), identity(s.concat(t)));
            assertEqual(f.times(g).then(symmetry(s, u)), symmetry(r, t).then(g.times(f)));
            assertEqual(
                    symmetry(r, s.concat(t)),
                    symmetry(r, s).beneath(t).then(symmetry(r, t).above(s)));
        });
    }

    @Test
    void exponentsExistAndAreUnique() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(s.concat(r), t);
            Morphism g = random.morphism(r, exponent(s, t));
            assertEqual(identity(s).times(f.curry(s)).then(eval(s, t)), f);
            assertEqual(f.curry(s).uncurry(), f);
            assertEqual(g.uncurry().curry(s), g);
            assertEqual(unit(s, r).then(exponent(identity(s), f)), f.curry(s));
            assertEqual(unit(s, t).above(s).then(eval(s, s.concat(t))), identity(s.concat(t)));
        });
    }

    @Test
    void theExponentIsAFunctor() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(r, s);
            Morphism g = random.morphism(s, t);
            Morphism h = random.morphism(u, r);
            assertEqual(exponent(identity(r), identity(s)), identity(exponent(r, s)));
            assertEqual(exponent(f.then(g), h.then(f)), exponent(g, h).then(exponent(f, f)));
        });
    }

    @Test
    void gatheringIsAFunctor() {
        forAll((r, s, t, u) -> {
            Morphism f = random.morphism(r, s);
            Morphism g = random.morphism(s, t);
            assertEqual(f.then(g).gather(), f.gather().then(g.gather()));
            assertEqual(identity(r).gather(), identity(f.gather().source()));
        });
    }

    @Test
    void theSixLawsHold() {
        forAll((r, s, t, u) -> {
            Morphism m = random.morphism(r, s);
            Context context = random.context();
            TypedTerm argument = random.term(context, random.type());
            TypedTerm body = random.term(context.with("x", argument.type()), m.type());
            for (Equation law : List.of(
                    Equation.beta(argument, random.location(), "x", body),
                    Equation.interchange(m, random.morphism(t, u)),
                    Equation.diagonal(m),
                    Equation.terminal(m),
                    Equation.firstOrderEta(random.location(), Type.B),
                    Equation.higherOrderEta(random.morphism(r, exponent(s, t))))) {
                assertEqual(law.left(), law.right());
            }
        });
    }

    /** The axioms above would say nothing if the generator made morphisms that are all equal. */
    @Test
    void generatedMorphismsOftenDiffer() {
        long different = IntStream.range(0, TRIALS)
                .mapToObj(trial -> random.morphism(random.object(), random.object()))
                .filter(f -> !CccEquality.standard()
                        .equal(f, random.morphism(f.source(), f.target()))
                        .get())
                .count();
        assertThat(different).isGreaterThan(TRIALS / 2);
    }

    private void forAll(Axiom axiom) {
        for (int trial = 0; trial < TRIALS; trial++) {
            axiom.check(random.object(), random.object(), random.object(), random.object());
        }
    }

    /** Goes through the checker, which shows that each construction is well typed. */
    private static void assertEqual(Morphism left, Morphism right) {
        assertThat(CccEquality.standard().equal(left.typedTerm(), right.typedTerm()))
                .as("%s = %s", left, right)
                .isEqualTo(Either.right(true));
    }

    static boolean isBetaEtaEqual(Morphism left, Morphism right) {
        Reducer reducer = Reducer.beta().withEta();
        return reducer.permutationEquivalent(
                        reducer.normalize(left.term()).get().erase(),
                        reducer.normalize(right.term()).get().erase())
                .get();
    }

    @Test
    void betaBindsAVariableThatIsNamedLikeTheWildcard() {
        Checker checker = Checker.standard();
        TypedTerm one = checker.check(Literal.of(1).toTerm(), Type.Z).get();
        TypedTerm body = checker.in(Context.of("_", Type.Z).with("x1", Type.B))
                .infer(TermBuilder.empty().push("_").push("x1").build())
                .get();
        Equation beta = Equation.beta(one, Location.MAIN, "_", body);
        assertThat(CccEquality.standard()
                        .equal(beta.left().typedTerm(), beta.right().typedTerm())
                        .get())
                .isTrue();
    }
}
