package dev.fmc.machine;

import static dev.fmc.machine.Runs.memory;
import static dev.fmc.machine.Runs.script;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Tables;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The runs in the tables of scripts, on both machines. */
class ScriptTablesTest {
    private static final List<Map<String, String>> ROWS = Vector.of("written", "imperative")
            .flatMap(table -> Tables.rows("/scripts/" + table + ".tsv"))
            .filter(row -> !row.get("outcome").equals("ill-typed"))
            .toJavaList();

    @Test
    void theEnvironmentMachinePassesEveryRow() {
        check((machine, memory) -> {
            Run run = machine.run(memory);
            return summary(run, run.steps());
        });
    }

    /** The longest runs have more states than a trace should hold, so this keeps none. */
    @Test
    void theSteppingMachinePassesEveryRow() {
        check((machine, memory) -> {
            State first = machine.within(Runs.work(0)).trace(memory).states().head();
            Either<Run, State> next = first.step();
            long steps = 0;
            for (; next.isRight(); next = next.get().step()) {
                steps++;
            }
            return summary(next.getLeft(), steps);
        });
    }

    private static List<Object> summary(Run end, long steps) {
        return List.of(end.isHalted() ? "halt" : end.isStuck() ? "stuck" : end.toString(), steps, end.memory());
    }

    private static void check(BiFunction<Machine, Memory, List<Object>> runner) {
        assertThat(ROWS).hasSizeGreaterThan(170);
        for (Map<String, String> row : ROWS) {
            assertThat(runner.apply(script(row.get("script")), memory(row.get("memory"))))
                    .as("%s", row)
                    .containsExactly(
                            row.get("outcome"), Long.parseLong(row.get("steps")), memory(row.get("final_memory")));
        }
    }
}
