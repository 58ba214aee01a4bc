package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.measure.Typed.BOUND;
import static dev.fmc.measure.Typed.like;
import static dev.fmc.measure.Typed.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The lemmas of the paper's section 5, on open terms under sampled valuations. */
class LemmasTest {
    private static final Measure MEASURE = BOUND.withSamples(3);

    private record Case(long seed, TypedTerms terms, Context context, Arrow type, TypedTerm term, Valuation v) {
        static Case of(long seed) {
            TypedTerms terms = new TypedTerms(seed, true);
            Context context = terms.context();
            Arrow type = terms.arrow(2);
            return new Case(seed, terms, context, type, terms.next(context, type, 3), Valuation.sample(context, seed));
        }

        Functional meaning() {
            return MEASURE.interpret(term, v);
        }

        FunctionalMemory inputs() {
            return FunctionalMemory.sample(type.inputs(), ~seed);
        }
    }

    private static final List<Case> CASES =
            LongStream.range(0, 150).mapToObj(Case::of).toList();

    @Test
    void termsAndSamplesAreMonotoneInTheirInputs() {
        int strict = 0;
        for (Case c : CASES) {
            FunctionalMemory larger =
                    c.inputs().max(FunctionalMemory.sample(c.type().inputs(), c.seed() + 1000));
            for (Functional f : List.of(c.meaning(), MeasureDomain.of(c.type()).sample(c.seed()))) {
                FunctionalResult low = MEASURE.apply(f, c.inputs()).get();
                FunctionalResult high = MEASURE.apply(f, larger).get();
                assertThat(low.cost()).isLessThanOrEqualTo(high.cost());
                assertThat(MEASURE.compare(low.outputs(), high.outputs()).get()).matches(FunctionalOrder::isAtMost);
                strict += low.cost().equals(high.cost()) ? 0 : 1;
            }
        }
        assertThat(strict).isGreaterThan(30);
    }

    @Test
    void termsAreMonotoneInTheValuation() {
        int strict = 0;
        for (Case c : CASES) {
            Valuation larger = c.v().max(Valuation.sample(c.context(), c.seed() + 1000));
            FunctionalOrder order = MEASURE.compare(c.meaning(), MEASURE.interpret(c.term(), larger))
                    .get();
            assertThat(order).matches(FunctionalOrder::isAtMost);
            strict += order.isEqual() ? 0 : 1;
        }
        assertThat(strict).isGreaterThan(30);
    }

    @Test
    void weakening() {
        for (Case c : CASES) {
            Arrow unused = c.terms().arrow(2);
            TypedTerm weakened = typed(c.context().with("h", unused), c.term().term(), c.type());
            Valuation wider = c.v().with("h", MeasureDomain.of(unused).sample(1));
            assertEqual(c.meaning(), MEASURE.interpret(weakened, wider));
        }
    }

    @Test
    void sequencing() {
        for (Case c : CASES) {
            MemoryType frame = c.terms().memory(2);
            MemoryType outputs = c.terms().memory(2);
            TypedTerm next =
                    c.terms().next(c.context(), Arrow.of(frame.concat(c.type().outputs()), outputs), 3);
            TypedTerm both = typed(
                    c.context(),
                    c.term().term().then(next.term()),
                    Arrow.of(frame.concat(c.type().inputs()), outputs));
            FunctionalMemory t = FunctionalMemory.sample(frame, c.seed());

            FunctionalResult first = MEASURE.apply(c.meaning(), c.inputs()).get();
            FunctionalResult second = MEASURE.apply(MEASURE.interpret(next, c.v()), t.concat(first.outputs()))
                    .get();
            FunctionalResult whole = MEASURE.apply(MEASURE.interpret(both, c.v()), t.concat(c.inputs()))
                    .get();
            assertThat(whole.cost()).isEqualTo(first.cost().add(second.cost()));
            assertThat(MEASURE.compare(whole.outputs(), second.outputs()).get()).matches(FunctionalOrder::isEqual);
        }
    }

    @Test
    void substitution() {
        for (Case c : CASES) {
            TypedTerm n = c.terms().next(c.context(), c.context().typeOf("g").get(), 2);
            TypedTerm substituted = like(c.term(), c.term().term().substitute("g", n.term()));
            assertEqual(
                    MEASURE.interpret(substituted, c.v()),
                    MEASURE.interpret(c.term(), c.v().with("g", MEASURE.interpret(n, c.v()))));
        }
    }

    @Test
    void permutation() {
        Location b = Location.of("b");
        Location d = Location.of("d");
        for (Case c : CASES) {
            Arrow f = (Arrow) c.context().typeOf("f").get();
            String popB = "b<x:(" + f + ")>";
            String popD = "d<y:(" + c.type() + ")>";
            String pushD = "[" + c.term().term() + "]d";
            assertPermutes(c, "[f]b", pushD, "*", Arrow.empty().pushes(b, f).pushes(d, c.type()));
            assertPermutes(
                    c,
                    popB,
                    pushD,
                    "[x]",
                    Arrow.empty().pops(b, f).pushes(d, c.type()).pushes(f));
            assertPermutes(
                    c,
                    popB,
                    popD,
                    "[x].[y]",
                    Arrow.empty().pops(b, f).pops(d, c.type()).pushes(f, c.type()));
        }
    }

    @Test
    void aStepLowersTheFunctionalAndStrictlyItsCostOnEveryInput() {
        int steps = 0;
        for (Case c : CASES) {
            for (Term reduct : Reducer.beta().reducts(c.term().term()).take(4)) {
                Functional after = MEASURE.interpret(like(c.term(), reduct), c.v());
                assertThat(MEASURE.compare(c.meaning(), after).get()).matches(FunctionalOrder::isAtLeast);
                assertThat(MEASURE.apply(after, c.inputs()).get().cost())
                        .isLessThan(MEASURE.apply(c.meaning(), c.inputs()).get().cost());
                steps++;
            }
        }
        assertThat(steps).isGreaterThan(300);
    }

    private static void assertPermutes(Case c, String first, String second, String rest, Arrow type) {
        assertEqual(
                MEASURE.interpret(typed(c.context(), term(String.join(".", first, second, rest)), type), c.v()),
                MEASURE.interpret(typed(c.context(), term(String.join(".", second, first, rest)), type), c.v()));
    }

    private static void assertEqual(Functional left, Functional right) {
        assertThat(MEASURE.compare(left, right).get()).matches(FunctionalOrder::isEqual);
    }
}
