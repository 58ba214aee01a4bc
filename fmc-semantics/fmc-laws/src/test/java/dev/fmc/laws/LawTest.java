package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.source.SourceEncoding;
import dev.fmc.dsl.source.SourceTerm;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import org.junit.jupiter.api.Test;

class LawTest {
    private static final Law<Term> CLOSED = Law.of(
            "terms are closed", Generators::terms, term -> Verdict.of(term.isClosed(), () -> "it has a free variable"));

    @Test
    void aFailureIsReportedAsJavaWithItsSeed() {
        assertThatThrownBy(CLOSED.withSeed(7)::verify)
                .isInstanceOf(AssertionError.class)
                .hasMessageMatching("""
                        The law "terms are closed" fails for

                            Fmc.term\\("\\w"\\)

                        because it has a free variable
                        Found at try \\d+ with seed 7, and shrunk in \\d+ steps?\\.""");
    }

    @Test
    void aSeedDecidesTheReport() {
        assertThat(CLOSED.withSeed(1).check())
                .isEqualTo(CLOSED.withSeed(1).check())
                .hasSameHashCodeAs(CLOSED.withSeed(1).check())
                .isNotEqualTo(CLOSED.withSeed(2).check());
        assertThat(seen(1)).isEqualTo(seen(1)).isNotEqualTo(seen(2));
    }

    private static List<Term> seen(long seed) {
        List<Term> seen = new ArrayList<>();
        Law.of("any", Generators::terms, term -> Verdict.of(seen.add(term), () -> ""))
                .withSeed(seed)
                .withTries(5)
                .verify();
        return seen;
    }

    @Test
    void oneSampleCanBeVerified() {
        CLOSED.verify(term("<x>.x"));
        assertThatThrownBy(() -> CLOSED.verify(term("y"))).hasMessageContaining("Fmc.term(\"y\")");
        assertThat(CLOSED.checkAll(List.of(term("*"), term("y.z"), term("y")))
                        .counterexample()
                        .get())
                .isEqualTo(term("y.z"));
    }

    @Test
    void aLawThatIsNearlyAlwaysSkippedDoesNotPass() {
        LawReport<Term> report = Law.of(
                        "nil is nil",
                        Generators::terms,
                        term -> term.size() == 0 ? Verdict.holds() : Verdict.skipped("it is not nil"))
                .check();
        assertThat(report.isPassed()).isFalse();
        assertThat(report.counterexample().isEmpty()).isTrue();
        assertThat(report.message()).contains("is undecided after 1,000 tries", "it is not nil");
        assertThat(CLOSED.checkAll(List.of()).isPassed()).isFalse();
    }

    @Test
    void anExceptionFailsTheLawAndIsTheCause() {
        IllegalStateException thrown = new IllegalStateException("oops");
        assertThatThrownBy(Contracts.keepsTypes(term -> {
                    throw thrown;
                })::verify)
                .hasCause(thrown)
                .hasMessageContaining("Fmc.term(\"*\")");
    }

    @Test
    void aLimitSkipsTheSampleAndIsNamed() {
        Term loop = term("[<x>.[x].x].<x>.[x].x");
        assertThat(DenotationLaws.adequacy().test(loop).toString())
                .startsWith("skipped")
                .contains("withWork");
        Term count = term("[1].[1].+.[1].+.[1].+");
        assertThat(DenotationLaws.adequacy().test(count).isHolding()).isTrue();
        assertThat(DenotationLaws.adequacy()
                        .within(Limits.defaults().withWork(2))
                        .test(count)
                        .isSkipped())
                .isTrue();
    }

    @Test
    void interruptionEndsACheckAndKeepsTheFlag() {
        LawReport<Term> report = Law.of("any", Generators::terms, term -> {
                    Thread.currentThread().interrupt();
                    return Verdict.holds();
                })
                .check();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(report.tries()).isOne();
        assertThat(report.isPassed()).isFalse();
        assertThat(report.limit().get().limit()).isEqualTo(Limit.INTERRUPT);
    }

    @Test
    void aHugeSampleGetsAVerdictOnASmallStack() {
        List<Law<Term>> laws = List.of(
                MachineLaws.runAgreesWithTrace(),
                MachineLaws.stepsAreReductions(),
                DenotationLaws.soundness(),
                DenotationLaws.validatesReduction(),
                ReductionLaws.confluence(term -> Fmc.of(term).reducts()));
        SmallStack.run(() -> {
            for (String text : List.of(Shapes.longTerm(100_000), Shapes.deepCalls(100_000))) {
                Term huge = term(text);
                assertThat(laws).noneMatch(law -> law.test(huge).isFailing());
                assertThatThrownBy(() -> CLOSED.verify(huge.then(term("y")))).isInstanceOf(AssertionError.class);
            }
        });
    }

    @Test
    void samplesMayComeFromAnyArbitrary() {
        Law<Integer> small = Law.of(
                "numbers are small",
                unused -> Arbitraries.integers().between(0, 1_000),
                n -> Verdict.of(n < 500, () -> "it is not"));
        assertThat(small.check().counterexample().get()).isEqualTo(500);
        assertThat(CLOSED.withSamples(Generators.standard().terms().filter(Term::isClosed))
                        .withTries(20)
                        .check()
                        .isPassed())
                .isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> small.withTries(0));
    }

    /** A user who runs laws from JUnit alone has only jqwik's API on the class path. */
    @Test
    void lawsRunAndShrinkWithoutTheJqwikEngine() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.contains("jqwik-engine")) {
                path.add(url(entry));
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThatThrownBy(() -> loader.loadClass("net.jqwik.engine.JqwikTestEngine"))
                    .isInstanceOf(ClassNotFoundException.class);
            Runnable run = (Runnable) loader.loadClass(WithoutEngine.class.getName())
                    .getConstructor()
                    .newInstance();
            // jqwik looks for its engine through the thread's loader.
            ClassLoader outer = Thread.currentThread().getContextClassLoader();
            Thread.currentThread().setContextClassLoader(loader);
            try {
                assertThatThrownBy(run::run)
                        .isInstanceOf(AssertionError.class)
                        .hasMessageStartingWith("The law \"the pass keeps types\" fails")
                        .hasMessageContaining("shrunk in");
            } finally {
                Thread.currentThread().setContextClassLoader(outer);
            }
        }
    }

    private static URL url(String entry) throws MalformedURLException {
        return new File(entry).toURI().toURL();
    }

    /** Draws every kind of sample, and ends in a law that fails. */
    public static final class WithoutEngine implements Runnable {
        @Override
        public void run() {
            Laws.all().forEach(law -> law.withTries(1).check());
            assertThatThrownBy(Law.of("pairs", g -> g.terms().tuple2(), pair -> Verdict.holds())::check)
                    .hasMessageContaining("engine is missing");
            assertThatThrownBy(() -> Generators.standard().terms().list()).hasMessageContaining("jqwik-engine");
            Contracts.keepsTypes(term -> Term.nil()).verify();
        }
    }

    @Test
    void anInterruptionIsNoCounterexample() {
        Law<Term> law = Law.of("is cut short", Generators::terms, term -> {
            Thread.currentThread().interrupt();
            return Verdict.of(Fmc.parse("*").isRight(), () -> "it does not parse");
        });
        LawReport<Term> report = law.check();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(report.counterexample()).isEmpty();
        assertThat(report.isPassed()).isFalse();
    }

    @Test
    void aFailureThatWrapsALimitSkipsTheSample() {
        Law<Term> law = Law.of("has a type", Generators::terms, term -> {
            Fmc.of(term).within(Fmc.defaultLimits().withWork(1)).infer().getOrElseThrow(FmcException::new);
            return Verdict.holds();
        });
        assertThat(law.test(Fmc.term("[1].[2].+")).isSkipped()).isTrue();
    }

    @Test
    void aConditionThatIsNoBooleanIsNoCounterexample() {
        SourceTerm one = SourceTerm.literal(1);
        Law<SourceTerm> law = SourceLaws.evaluatesByValue(SourceEncoding.callByValue()::encode);
        assertThat(law.test(SourceTerm.ifThenElse(one, one, one)).isSkipped()).isTrue();
    }
}
