package dev.fmc.optimizer;

import static dev.fmc.core.testing.Terms.term;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Signature;
import dev.fmc.core.testing.Tables;
import dev.fmc.machine.Machine;
import dev.fmc.optimizer.rounds.Optimized;
import dev.fmc.optimizer.rounds.Optimizer;
import dev.fmc.types.Checker;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.script.CheckedScript;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The size of a result, and what is left of it at a limit. Every use of the helpers asserts the bound on size. */
class OptimizerBoundsTest {
    private static final String LOOPS =
            "def big = " + "dup.drop.[1].+.".repeat(8) + "dup.drop def main = <n>.[0].[big.big].[n].times.[3].[4].+.+";

    @ParameterizedTest
    @ValueSource(strings = {"[1].+", "dup.drop.[1].+", "dup.<x>.[x]out.[1].+"})
    void aChainOfDefinitionsThatEachCallTheLastTwice(String first) {
        assertThat(OptimizedScripts.of(definitions(first, 30)).names()).contains("main");
        OptimizedScripts.of(definitions(first, 12)).agreeOn("*");
    }

    @Test
    void aChainOfFunctionsThatEachCallTheLastTwice() {
        assertThat(OptimizedTermTest.optimize(functions(30)).term().size()).isLessThan(400);
        TypedTerm shorter = OptimizedTermTest.optimize(functions(16));
        assertThat(Machine.of(shorter.term()).run().memory().toTerm()).isEqualTo(term("[65536]"));
    }

    @Test
    void aChainOfCombinatorsThatEachCallTheLastTwice() {
        String chain = IntStream.range(0, 30)
                .mapToObj(i -> " def g" + (i + 1) + " = <f>.[f].g" + i + ".[f].g" + i)
                .collect(joining());
        OptimizedScripts.of("def g0 = <f>.f" + chain + " def main = <n>.[0].[[n].+].g30")
                .isFirstOrder();
    }

    @Test
    void aTowerOfNumerals() {
        String twice = "def twice = <f>.[f.f] def apply = <f>.f def main = [0].[[1].+].[twice]";
        OptimizedScripts.of(twice + ".twice".repeat(3) + ".apply.apply").agreeOn("*");
        assertThat(OptimizedScripts.of(twice + ".twice".repeat(40) + ".apply.apply")
                        .names())
                .contains("main");
    }

    @Test
    void moreLoopsThanThereIsRoomToSpecialise() {
        OptimizedScripts scripts = OptimizedScripts.of("def main = " + "[*].[2].times.".repeat(200) + "[1]");
        assertThat(scripts.names()).hasSizeBetween(40, 200);
        scripts.agreeOn("*");
    }

    @Test
    void manyKnownCellsAreNotCopiedIntoManyArms() {
        String cells = IntStream.range(0, 20).mapToObj(i -> "[0]c" + i + ".").collect(joining());
        String arms = IntStream.range(0, 60)
                .mapToObj(i -> "].[[1].[1].+.<y>.c" + i % 20 + "<_>.[y]c" + i % 20 + "].[x].[" + i + "].eq.branch")
                .collect(joining());
        OptimizedScripts scripts = OptimizedScripts.of("def main = <x>." + cells + "[".repeat(60) + "*" + arms);
        assertThat(scripts.isFirstOrder().text()).doesNotContain("+");
        scripts.agreeOn("[7]");
    }

    @Test
    void atAnyLimitOnWorkTheResultIsTheBestSoFar() {
        CheckedScript before = OptimizedScripts.check(LOOPS, Signature.standard());
        Set<Long> steps = new HashSet<>();
        long least = Long.MAX_VALUE;
        Optimized<CheckedScript> optimized;
        long work = 0;
        do {
            optimized = Optimizer.optimize(before, Limits.defaults().withWork(work));
            long taken = new OptimizedScripts(before, optimized.result())
                    .agreeOn("[5]")
                    .steps();
            assertThat(taken).isLessThanOrEqualTo(least);
            assertThat(optimized.report().limit().map(LimitExceeded::limit)).isSubsetOf(Limit.WORK);
            least = taken;
            steps.add(taken);
            work += 200;
        } while (!optimized.report().isComplete());
        assertThat(steps).hasSizeGreaterThanOrEqualTo(2);
        assertThat(work).isGreaterThan(1_000);
    }

    @Test
    void aLimitOnSizeIsReported() {
        Optimized<TypedTerm> optimized =
                Optimizer.optimize(functions(16), Limits.defaults().withSize(10));
        assertThat(optimized.result()).isEqualTo(functions(16));
        assertThat(optimized.report())
                .hasToString("from 72 actions to 72; incomplete: "
                        + "the size limit of 10 was exceeded; raise it with Limits.withSize");
    }

    @Test
    void anInterruptionIsReportedAndKept() {
        CheckedScript before = OptimizedScripts.check(LOOPS, Signature.standard());
        Thread.currentThread().interrupt();
        Optimized<CheckedScript> optimized = Optimizer.optimize(before, Limits.none());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(optimized.result()).isSameAs(before);
        assertThat(optimized.report().limit().map(LimitExceeded::limit)).contains(Limit.INTERRUPT);
    }

    @Test
    void theSameScriptGivesTheSameText() {
        Tables.rows("/scripts/imperative.tsv").stream()
                .limit(10)
                .map(row -> row.get("script"))
                .forEach(script -> assertThat(OptimizedScripts.of(script).text())
                        .isEqualTo(OptimizedScripts.of(script).text()));
    }

    private static String definitions(String first, int depth) {
        return "location out : Z* def f0 = " + first
                + IntStream.range(0, depth)
                        .mapToObj(i -> " def f" + (i + 1) + " = f" + i + ".f" + i)
                        .collect(joining())
                + " def main = [0].f" + depth;
    }

    private static TypedTerm functions(int depth) {
        return Checker.standard()
                .infer(term("[[1].+]" + ".<f:(Z > Z)>.[f.f]".repeat(depth) + ".<f:(Z > Z)>.[0].f"))
                .get();
    }
}
