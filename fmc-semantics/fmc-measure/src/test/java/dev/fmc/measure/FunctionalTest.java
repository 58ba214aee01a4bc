package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static dev.fmc.measure.Typed.BOUND;
import static dev.fmc.measure.Typed.STEPS;
import static dev.fmc.measure.Typed.big;
import static dev.fmc.measure.Typed.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FunctionalTest {
    private static final MeasureDomain COMMANDS = MeasureDomain.of(type("(>)"));
    private static final Functional ONCE = BOUND.interpret(typed("<f:(>)>.f", "(>) >"));
    private static final Functional TWICE = BOUND.interpret(typed("<f:(>)>.f.f", "(>) >"));

    private static Functional costing(long cost) {
        return COMMANDS.least().plus(cost);
    }

    private static BigInteger cost(Functional f, Functional... inputs) {
        return BOUND.apply(f, FunctionalMemory.of(inputs)).get().cost();
    }

    @Test
    void aFunctionalDependsOnItsInput() {
        assertThat(cost(TWICE, costing(0))).isEqualTo(1);
        assertThat(cost(TWICE, costing(10))).isEqualTo(21);
        BigInteger huge = BigInteger.TEN.pow(40);
        assertThat(cost(TWICE, COMMANDS.least().plus(huge)))
                .isEqualTo(huge.shiftLeft(1).add(big(1)));
    }

    @Test
    void inputsAndOutputsKeepTheirLocationsAndOrder() {
        Location a = Location.of("a");
        TypedTerm term = typed("<x:(>)>.<y:(>)>.a<z:(>)>.[x]a.[z]a.[y.y]", "(>) (>) a((>)) > a((>) (>)) (>)");
        FunctionalMemory outputs = STEPS.apply(
                        STEPS.interpret(term),
                        FunctionalMemory.of(costing(20), costing(1)).push(a, costing(300)))
                .get()
                .outputs();
        assertThat(outputs.stack(a).map(f -> cost(f))).containsExactly(big(1), big(300));
        assertThat(outputs.stack(Location.MAIN).map(f -> cost(f))).containsExactly(big(40));
    }

    @Test
    void aValuationGivesFreeVariablesTheirCost() {
        TypedTerm open = typed(Context.of("f", COMMANDS.type()), term("f.[f].<_:(>)>"), COMMANDS.type());
        Valuation v = Valuation.least().with("f", costing(5));
        assertThat(BOUND.collapse(open).get()).isEqualTo(2);
        assertThat(BOUND.collapse(BOUND.interpret(open, v)).get()).isEqualTo(12);
        assertThat(BOUND.collapse(STEPS.interpret(open, v)).get()).isEqualTo(7);
    }

    @Test
    void comparisonSeesWhatTheCollapseDoesNot() {
        assertThat(BOUND.collapse(ONCE)).isEqualTo(BOUND.collapse(TWICE));
        assertThat(BOUND.compare(ONCE, TWICE).get()).hasToString("less on the inputs tried");
        assertThat(BOUND.compare(TWICE, ONCE).get()).hasToString("greater on the inputs tried");
        assertThat(BOUND.withSamples(0).compare(ONCE, TWICE).get()).hasToString("equal on the inputs tried");
        assertThat(BOUND.compare(ONCE.plus(1), TWICE).get()).hasToString("incomparable");
    }

    @Test
    void comparisonIsExactWithoutFunctionInputsAndLooksAtOutputs() {
        MeasureDomain domain = MeasureDomain.of(type("Z > (>)"));
        Functional low = domain.constant(big(3), FunctionalMemory.of(costing(1)));
        Functional high = domain.constant(big(3), FunctionalMemory.of(costing(2)));
        assertThat(BOUND.compare(low, high).get()).hasToString("less");
        assertThat(BOUND.compare(low.max(high), high).get()).hasToString("equal");
        assertThat(BOUND.compare(low.plus(1), high).get()).hasToString("incomparable");
        assertThat(BOUND.compare(domain.least(), low).get()).hasToString("less");
    }

    @Test
    void theMaximumIsPointwise() {
        Functional max = ONCE.plus(4).max(TWICE);
        assertThat(cost(max, costing(1))).isEqualTo(6);
        assertThat(cost(max, costing(10))).isEqualTo(21);
    }

    @Test
    void aBaseTypeHasOnePoint() {
        MeasureDomain integers = MeasureDomain.of(Type.Z);
        assertThat(BOUND.compare(integers.sample(1).plus(9), integers.least()).get())
                .hasToString("equal");
    }

    @Test
    void elementsOfAnotherDomainAreRefusedAtOnce() {
        TypedTerm open = typed(Context.of("f", COMMANDS.type()), term("f"), COMMANDS.type());
        Functional point = MeasureDomain.of(Type.Z).least();
        assertThatIllegalArgumentException().isThrownBy(() -> cost(TWICE, TWICE));
        assertThatIllegalArgumentException().isThrownBy(() -> cost(point));
        assertThatIllegalArgumentException().isThrownBy(() -> TWICE.max(point));
        assertThatIllegalArgumentException().isThrownBy(() -> BOUND.compare(TWICE, point));
        assertThatIllegalArgumentException().isThrownBy(() -> TWICE.plus(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> COMMANDS.constant(big(0), FunctionalMemory.of(point)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BOUND.interpret(open, Valuation.least().with("f", TWICE)));
    }

    @Test
    void oneFunctionalServesManyThreads() {
        TypedTerm maker = typed("[<f:(>)>.f.f].<t:((>) >)>.[<g:(>)>.[g].t.[g].t]", "> ((>) >)");
        Functional made = STEPS.apply(STEPS.interpret(maker), FunctionalMemory.empty())
                .get()
                .outputs()
                .stack(Location.MAIN)
                .head();
        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .filter(n -> !cost(made, costing(n)).equals(big(5 + 4L * n))))
                .isEmpty();
    }
}
