package dev.fmc.machine;

import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A million actions, on a 512 KB stack and within the default limits. */
class LargeTermsTest {
    private static final int MILLION = 1_000_000;

    @Test
    void aLongTermIsRunAndTraced() {
        SmallStack.run(() -> {
            Machine machine = machine(Shapes.longTerm(MILLION));
            assertThat(machine.run().result().get()).isEqualTo(memory("[166666]"));
            Trace trace = machine.trace();
            assertThat(trace.run()).hasToString("halted after 666665 steps");
            assertThat(trace.toLatex().getLeft().limit()).isEqualTo(Limit.DISPLAY_SIZE);
            assertThat(trace.toString()).contains("Limits.withDisplaySize");
            assertThat(machine.toString()).hasSizeLessThan(100);
        });
    }

    @Test
    void nestedCallsFarVariablesAndManyLocationsAreRun() {
        SmallStack.run(() -> {
            assertThat(machine(Shapes.deepCalls(MILLION)).run().result().get()).isEqualTo(memory("[0]"));
            assertThat(machine(Shapes.farVariable(MILLION)).run().result().get())
                    .isEqualTo(memory("[0]"));
            assertThat(machine(Shapes.manyLocations(MILLION)).run().result().get())
                    .isEqualTo(Memory.empty());
        });
    }

    @Test
    void aDeepClosureIsReadBack() {
        SmallStack.run(() -> {
            Term deep = term(Shapes.deepTerm(MILLION));
            Run run = machine("[*]a." + Runs.repeat(MILLION - 1, "a<x>.[[x]]a") + ".c<_>.a<x>.[x].+")
                    .run();
            assertThat(run.memory().toTerm().equals(deep)).isTrue();
            assertThat(run.stuck().get().message()).endsWith("+ has 1 of its 2 operands");
        });
    }

    @Test
    void aRunIsStuckDeepInATermWithManyCallsPending() {
        int depth = MILLION / 4;
        SmallStack.run(() -> {
            Run run =
                    machine("[".repeat(depth) + "y" + "].<f>.f.+".repeat(depth)).run();
            assertThat(run.stuck().get().position().get().offsets().size()).isEqualTo(depth + 1);
            assertThat(run.toString()).hasSizeLessThan(200);
            assertThat(run.state().term().size()).isEqualTo(depth + 1);
        });
    }

    @Test
    void aTallMemoryIsRead() {
        SmallStack.run(() -> {
            Run run =
                    machine(Runs.repeat(MILLION / 4, "[n].[*].[false].[true]")).run();
            assertThat(run.result().get().stack(MAIN).size()).isEqualTo(MILLION);
            assertThat(run.memory().toString().endsWith("[true].[250000]c")).isTrue();
        });
    }

    @Test
    void theWorkForTenTimesTheSizeIsAtMostFifteenTimesAsMuch() {
        List<IntFunction<String>> shapes = List.of(Shapes::longTerm, Shapes::deepCalls, Shapes::farVariable);
        for (IntFunction<String> shape : shapes) {
            Machine small = machine(shape.apply(10_000));
            long enough = 1_000;
            while (!small.within(Runs.work(enough)).run().isHalted()) {
                enough += enough / 20;
            }
            Machine large = machine(shape.apply(100_000));
            assertThat(large.within(Runs.work(15 * enough)).run().isHalted()).isTrue();
        }
    }
}
