package dev.fmc.compiler;

import static dev.fmc.compiler.Twins.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Limits and interruption stop compiled code as they stop the machine. */
class CompiledLimitsTest {
    @Test
    void theSizeLimitCutsARunawayAtTheSameStep() {
        List<String> runaways = List.of(
                "def main : Z > Z = <n>.[1].[n].+.main.[n].+",
                "def main : > = main.main",
                "location s : Z* def main : Z > = <n>.[n]s.[n].main",
                "def grow : (>) > = <k>.[k.k].grow def main = [*].grow",
                "def grow : (>) > = <k>.[k.k].grow.k def main = [*].grow",
                "location s : (Z > Z)* def main : Z > = <n>.[[n].+]s.[1].[n].+.main",
                "location s : (>)* def grow : > = s<k>.[k.k]s.grow def main = [*]s.grow",
                "location s : Text* def main : Z > = <n>.[n].spell.<t>.[t]s.[1].[n].+.main",
                "def main : Z > Z = <n>.[n].[n].lt.<b>.[[n].main].[[1].[n].+.main].[b].branch.[n].+");
        for (String runaway : runaways) {
            Twins twins = Twins.of(runaway);
            for (long size : new long[] {100, 1_001, 90_000}) {
                Run run = twins.agree(Limits.defaults().withSize(size), memory("[1]"), Twins.Host.NONE, 1);
                assertThat(run.limit().map(LimitExceeded::limit)).contains(Limit.SIZE);
            }
        }
    }

    @Test
    void countsThatWereSkippedMoveNoLaterOne() {
        Twins twins = Twins.of("location s : Z* def fill : > = [1]s.fill def main = <n>.[*].[n].times.fill");
        for (String rounds : List.of("[20000]", "[23456]")) {
            Run run = twins.agree(Limits.defaults().withSize(120_000), memory(rounds), Twins.Host.NONE, 0);
            assertThat(run.limit().map(LimitExceeded::limit)).contains(Limit.SIZE);
        }
    }

    @Test
    void theLimitOnIntegersHolds() {
        for (String script : List.of("def main : Z > = [3].mul.main", "def main : Z > = square.main")) {
            for (long bits : new long[] {10, 63, 64, 200}) {
                Run run = Twins.of(script)
                        .agree(Limits.defaults().withIntegerBits(bits), memory("[3]"), Twins.Host.NONE, 1);
                assertThat(run.limit().map(LimitExceeded::limit)).contains(Limit.INTEGER_BITS);
            }
        }
    }

    @Test
    void theWorkLimitStopsALoopWithoutSteps() {
        Run run = Twins.of("def main : > = main").compiled().run();
        assertThat(run.limit().map(LimitExceeded::limit)).contains(Limit.WORK);
        assertThat(run.steps()).isZero();
    }

    @Test
    void anInterruptionStopsALoopWhichThenResumes() {
        TypedScript script = Twins.check("def main = <n>.[0].[[1].+].[n].times");
        List<Long> progress = new ArrayList<>();
        Limits interrupting = Limits.none().withProgress(work -> {
            progress.add(work);
            if (Twins.isCalledByCompiledCode() && progress.size() == 3) {
                Thread.currentThread().interrupt();
            }
        });
        Run cut = CompiledScript.of(script).within(interrupting).run(memory("[50000]"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(cut.limit().map(LimitExceeded::limit)).contains(Limit.INTERRUPT);
        assertThat(progress).hasSize(3).isSorted();
        Run whole = script.run(memory("[50000]"));
        assertThat(cut.resume()).returns(whole.steps(), Run::steps).returns(whole.memory(), Run::memory);
    }

    @Test
    void anInterruptionComesBeforeTheNextCallOfTheHost() {
        Twins twins = Twins.of("location out : Z* def main : > = [1]out.main");
        Run run = twins.compiled()
                .run(
                        Memory.empty(),
                        Streams.none()
                                .withLongOutput(
                                        Location.OUT,
                                        n -> Thread.currentThread().interrupt()));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(run.steps()).isEqualTo(1);
    }

    @Test
    void whatTheListenerThrowsReachesTheCaller() {
        Limits throwing = Limits.defaults().withProgress(work -> {
            throw new UnsupportedOperationException("enough");
        });
        assertThatThrownBy(Twins.of("def main : > = main").compiled().within(throwing)::run)
                .hasMessage("enough");
    }

    @Test
    void compilingCannotBeInterrupted() {
        TypedScript script = Twins.check("def main = [1].[2].+");
        Thread.currentThread().interrupt();
        CompiledScript compiled = CompiledScript.of(script);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(compiled.run().memory()).isEqualTo(memory("[3]"));
    }
}
