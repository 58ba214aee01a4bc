package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Redexes, traces and graphs, as a user sees them. */
class StrategyTest {
    private static final Reducer BETA = Reducer.beta();
    private static final Term OMEGA = term("[<x>.[x].x].<x>.[x].x");
    private static final Term NESTED = term("[[p].<y>.y].<x>.[x]a.[x]b");

    @Test
    void redexesAreListedInNormalOrder() {
        Term term = term("[[p].<x>.x]a.b<y>.[y]b.[1].[2].+.[q].<z>");

        assertThat(BETA.redexes(term).get().map(Redex::toString)).containsExactly("beta at 6", "beta at 0.0");
        assertThat(BETA.withEta().withDelta().redexes(term).get().map(Redex::toString))
                .containsExactly("eta at 1", "delta at 3", "beta at 6", "beta at 0.0");
    }

    @Test
    void aRedexKnowsItsPlace() {
        Redex inner = BETA.redexes(NESTED).get().last();

        assertThat(inner.rule()).isEqualTo(Redex.Rule.BETA);
        assertThat(inner.term().at(inner.position()).get()).isEqualTo(term("[p].<y>.y"));
        assertThat(BETA.contract(inner).get()).isEqualTo(term("[p].<x>.[x]a.[x]b"));
    }

    @Test
    void reductsAreDistinct() {
        Term twice = term("[[p].<x>.x].<x>.x");

        assertThat(BETA.redexes(twice).get()).hasSize(2);
        assertThat(BETA.reducts(twice)).containsExactly(term("[p].<x>.x"));
    }

    @Test
    void aTracePrintsItsSteps() {
        assertThat(BETA.reduce(NESTED, Strategy.innermost())).hasToString("""
                   [[p].<y>.y].<x>.[x]a.[x]b
                -> [p].<x>.[x]a.[x]b  (beta at 0.0)
                -> [p]a.[p]b  (beta at 0)""");
        assertThat(BETA.reduce(NESTED, Strategy.normalOrder()).steps()).hasSize(3);
    }

    @Test
    void onlyNormalOrderAvoidsAnUnusedLoop() {
        Reducer brief = BETA.within(Limits.defaults().withWork(10_000));
        Term term = term("[m].<_>.p").substitute("m", OMEGA);

        Reduction looping = brief.reduce(term, Strategy.innermost());

        assertThat(brief.reduce(term, Strategy.normalOrder()).target()).isEqualTo(term("p"));
        assertThat(looping.limit().get().limit()).isEqualTo(Limit.WORK);
        assertThat(looping.terms()).hasSizeGreaterThan(1).containsOnly(term);
        assertThat(looping.toString()).endsWith("raise it with Limits.withWork");
    }

    @Test
    void aRandomStrategyDependsOnlyOnItsSeed() {
        Strategy strategy = Strategy.random(7);

        assertThat(BETA.reduce(NESTED, strategy))
                .isEqualTo(BETA.reduce(NESTED, strategy))
                .hasSameHashCodeAs(BETA.reduce(NESTED, Strategy.random(7)));
        assertThat(LongStream.range(0, 40)
                        .mapToObj(seed -> BETA.reduce(NESTED, Strategy.random(seed)))
                        .distinct())
                .hasSize(3);
    }

    @Test
    void aGraphHasEveryTermOnceAndEveryStep() {
        ReductionGraph graph = BETA.graph(NESTED);

        assertThat(graph).hasToString("terms: 6, steps: 7, normal forms: 1").isEqualTo(BETA.graph(NESTED));
        assertThat(graph.steps()).allMatch(step -> BETA.reducts(step.source()).contains(step.target()));
        assertThat(BETA.graph(OMEGA)).hasToString("terms: 1, steps: 1, normal forms: 0");
    }

    @Test
    void aGraphThatIsCutShortKeepsWhatWasFound() {
        Term growing = term("[<x>.[x].x.p].<x>.[x].x");

        ReductionGraph graph = BETA.within(Limits.defaults().withSize(100)).graph(growing);

        assertThat(graph.limit().get().limit()).isEqualTo(Limit.SIZE);
        assertThat(graph.terms()).hasSizeGreaterThan(3).startsWith(growing);
        assertThat(graph.terms()).containsAll(graph.steps().map(ReductionStep::target));
    }

    @Test
    void reducersAndStrategiesAreValues() {
        assertThat(BETA.withEta().withDelta())
                .isEqualTo(BETA.withDelta().withEta())
                .hasSameHashCodeAs(BETA.withDelta().withEta())
                .isNotEqualTo(BETA.withEta())
                .hasToString("Reducer[beta, eta, delta]");
        assertThat(BETA.within(Limits.none())).isNotEqualTo(BETA);
        assertThat(Strategy.random(1)).isEqualTo(Strategy.random(1)).isNotEqualTo(Strategy.random(2));
    }

    @Test
    void nullIsRefusedAtOnce() {
        assertThatNullPointerException().isThrownBy(() -> BETA.within(null));
        assertThatNullPointerException().isThrownBy(() -> BETA.reducts(null));
        assertThatNullPointerException().isThrownBy(() -> BETA.reduce(NESTED, null));
        assertThatNullPointerException().isThrownBy(() -> BETA.convertible(NESTED, null));
    }
}
