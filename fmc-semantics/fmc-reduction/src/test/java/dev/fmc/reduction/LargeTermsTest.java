package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Term;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import org.junit.jupiter.api.Test;

/** Up to a million actions, on a small stack and under the default limits. Anything quadratic would not finish. */
class LargeTermsTest {
    private static final int MILLION = 1_000_000;
    /** Enough to overflow the stack many times over. {@code -Dfmc.scale=10} makes it a million. */
    private static final int MANY = 100_000 * Math.min(10, Integer.getInteger("fmc.scale", 1));

    private static final Reducer BETA = Reducer.beta();

    @Test
    void longTerm() {
        assertNormalForm(BETA.withDelta(), Shapes.longTerm(MANY), "[" + MANY / 6 + "]");
    }

    @Test
    void deepCalls() {
        assertNormalForm(BETA, Shapes.deepCalls(MANY), "[0]");
    }

    @Test
    void farVariable() {
        assertNormalForm(BETA, Shapes.farVariable(MILLION), "[0]");
    }

    @Test
    void manyPendingPushesOnManyLocations() {
        assertNormalForm(BETA, Shapes.manyLocations(MANY), "*");
    }

    @Test
    void manyEtaRedexes() {
        assertNormalForm(BETA.withEta(), "<x>.[<y>.[y].x].f" + ".<x>.[x]".repeat(MANY / 3), "f");
    }

    @Test
    void everyOperationOnADeepTerm() {
        assertEveryOperation("[".repeat(MILLION) + "%s" + "]".repeat(MILLION));
    }

    @Test
    void everyOperationOnALongTerm() {
        assertEveryOperation("f.".repeat(MANY) + "%s");
    }

    @Test
    void deepAnnotations() {
        SmallStack.run(() -> {
            String pop = "<x:" + Shapes.deepType(100_000) + ">";
            Term term = term("[" + pop + "].<f>" + ".f".repeat(10_000));
            Term same = term("[" + pop + "].<f>.[f.f].<g>" + ".g".repeat(5_000));

            assertThat(BETA.convertible(term, same).get()).isTrue();
            assertThat(BETA.withEta().convertible(term, same).get()).isTrue();
        });
    }

    private static void assertNormalForm(Reducer reducer, String text, String normal) {
        SmallStack.run(() -> {
            Term term = term(text);
            assertThat(reducer.normalize(term).get()).isEqualTo(term(normal));
            assertThat(reducer.convertible(term, term(normal)).get()).isTrue();
        });
    }

    /** The context has a hole for the only redex. */
    private static void assertEveryOperation(String context) {
        SmallStack.run(() -> {
            Term term = term(context.formatted("[p].<x>.x"));
            Term normal = term(context.formatted("p"));
            Redex redex = BETA.withEta().withDelta().redexes(term).get().single();
            Reduction trace = BETA.reduce(term, Strategy.innermost());

            assertThat(BETA.contract(redex).get()).isEqualTo(normal);
            assertThat(BETA.reducts(term).single()).isEqualTo(normal);
            assertThat(trace.limit()).isEmpty();
            assertThat(trace.steps().single().redex()).isEqualTo(redex).hasSameHashCodeAs(redex);
            assertThat(trace.toString()).endsWith("1 more steps");
            assertThat(redex.toString()).hasSizeLessThan(200);
            assertThat(BETA.graph(term).normalForms().single()).isEqualTo(normal);
            assertThat(BETA.normalize(term).get()).isEqualTo(normal);
            assertThat(BETA.convertible(term, normal).get()).isTrue();
            assertThat(BETA.withEta().convertible(term, normal).get()).isTrue();
        });
    }
}
