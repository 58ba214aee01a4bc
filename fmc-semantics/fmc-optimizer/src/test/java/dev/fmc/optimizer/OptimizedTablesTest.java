package dev.fmc.optimizer;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Tables;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptimizedTablesTest {
    @Test
    void writtenScriptsEndAsTheTableSays() {
        int runs = 0;
        for (Map<String, String> row : Tables.rows("/scripts/written.tsv")) {
            if (!row.get("outcome").equals("ill-typed")) {
                run(OptimizedScripts.of(row.get("script")), row);
                runs++;
            }
        }
        assertThat(runs).isEqualTo(21);
    }

    @Test
    void imperativeScriptsBecomeFirstOrderAndBeatTheReference() {
        double logarithms = 0;
        int halted = 0;
        for (Map<String, String> row : Tables.rows("/scripts/imperative.tsv")) {
            Run run = run(OptimizedScripts.of(row.get("script")).isFirstOrder(), row);
            if (run.isHalted()) {
                logarithms += Math.log(run.steps() / Double.parseDouble(row.get("reference_steps")));
                halted++;
            }
        }
        assertThat(halted).isEqualTo(134);
        assertThat(Math.exp(logarithms / halted)).isLessThanOrEqualTo(1);
    }

    private static Run run(OptimizedScripts scripts, Map<String, String> row) {
        Run run = scripts.agreeOn(row.get("memory"));
        assertThat(run.isHalted() ? "halt" : "stuck").isEqualTo(row.get("outcome"));
        if (run.isHalted()) {
            assertThat(run.memory()).isEqualTo(Memory.of(term(row.get("final_memory"))));
            assertThat(run.steps()).isLessThanOrEqualTo(Long.parseLong(row.get("steps")));
        }
        return run;
    }
}
