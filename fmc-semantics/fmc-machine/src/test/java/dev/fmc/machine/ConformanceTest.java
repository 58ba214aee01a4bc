package dev.fmc.machine;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Tables;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    private static final List<Map<String, String>> ROWS = Tables.rows("/machine.tsv");

    @Test
    void theEnvironmentMachinePassesEveryRow() {
        check(Machine::run);
    }

    @Test
    void theSteppingMachinePassesEveryRow() {
        check((machine, memory) -> machine.trace(memory).run());
    }

    private static void check(BiFunction<Machine, Memory, Run> runner) {
        assertThat(ROWS).hasSizeGreaterThan(400);
        for (Map<String, String> row : ROWS) {
            Run run = runner.apply(Machine.of(term(row.get("term"))), Memory.of(term(row.get("memory"))));
            String outcome = run.isHalted() ? "halt" : run.isStuck() ? "stuck" : run.toString();
            assertThat(List.of(outcome, Long.toString(run.steps()), run.memory().toTerm()))
                    .as("%s", row)
                    .isEqualTo(List.of(row.get("outcome"), row.get("steps"), term(row.get("final_memory"))));
        }
    }
}
