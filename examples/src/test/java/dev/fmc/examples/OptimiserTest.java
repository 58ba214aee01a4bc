package dev.fmc.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.FmcException;
import dev.fmc.core.Location;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimiserTest {
    private final TypedProgram before = Optimiser.compile(Optimiser.SOURCE);
    private final TypedProgram after = Optimiser.optimise(before);

    @Test
    void touchesTheCellOnce() {
        assertThat(after.term().erase())
                .isEqualTo(Fmc.term("[5].in<n>.[n].mul.<p>.last<old>.[p]out.[old].[p]last.[p].-.<d>.[d]out.[d]"));
        assertThat(after.type()).isEqualTo(Fmc.type("in(Z) last(Z) > last(Z) out(Z Z) Z"));
    }

    @ParameterizedTest
    @CsvSource({"8, 33", "0, 0", "-4, 1"})
    void bothVersionsDoWhatTheSourceSaysInTheStepsPredicted(long input, long old) {
        Location last = Location.of("last");
        Memory start = Memory.empty().push(Location.IN, input).push(last, old);
        long price = input * 5;
        Memory end = Memory.empty()
                .push(last, price)
                .push(Location.OUT, price)
                .push(Location.OUT, price - old)
                .push(Location.MAIN, price - old);
        for (TypedProgram program : new TypedProgram[] {before, after}) {
            Run run = program.program().run(start);
            assertThat(run.result().get()).isEqualTo(end);
            assertThat(program.machineSteps().get()).isEqualTo(run.steps());
        }
    }

    @Test
    void printsTheTypeTheStepsAndTheOutputOfBoth() throws Exception {
        String printed = Printed.by(() -> {
            Optimiser.main(new String[0]);
            return "";
        });
        assertThat(printed)
                .containsSubsequence(
                        "before",
                        "type:   " + before.type(),
                        "steps:  38,",
                        "output: 40 7\n",
                        "after",
                        "type:   " + before.type(),
                        "steps:  14,",
                        "output: 40 7\n");
    }

    @Test
    void aBadProgramIsReported() {
        assertThatThrownBy(() -> Optimiser.compile("write 1"))
                .isInstanceOf(FmcException.class)
                .hasMessageContaining("expected ';'");
        assertThatThrownBy(() -> Optimiser.compile("1 + true")).isInstanceOf(FmcException.class);
    }
}
