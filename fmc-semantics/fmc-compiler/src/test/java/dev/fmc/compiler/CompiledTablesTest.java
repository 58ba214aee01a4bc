package dev.fmc.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fmc.core.testing.Tables;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Run;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every row of both tables of scripts, compiled as it is checked and as it is optimised. */
class CompiledTablesTest {
    @TestFactory
    Stream<DynamicTest> written() {
        return rows("/scripts/written.tsv");
    }

    @TestFactory
    Stream<DynamicTest> imperative() {
        return rows("/scripts/imperative.tsv");
    }

    private static Stream<DynamicTest> rows(String table) {
        List<Map<String, String>> rows = Tables.rows(table);
        return IntStream.range(0, rows.size())
                .mapToObj(i ->
                        dynamicTest(rows.get(i).getOrDefault("name", "row " + (i + 1)), () -> check(rows.get(i))));
    }

    private static void check(Map<String, String> row) {
        if (row.get("outcome").equals("ill-typed")) {
            assertThat(Fmc.parseScript(row.get("script"))
                            .exists(script -> script.check().isRight()))
                    .isFalse();
            return;
        }
        TypedScript typed = Twins.check(row.get("script"));
        Run plain = Twins.of(typed).agree(row.get("memory"));
        Run optimized = Twins.of(typed.optimize()).agree(row.get("memory"));
        assertThat(plain.steps()).isEqualTo(Long.parseLong(row.get("steps")));
        assertThat(plain.memory()).isEqualTo(Twins.memory(row.get("final_memory")));
        for (Run run : List.of(plain, optimized)) {
            assertThat(run.isHalted() ? "halt" : run.isStuck() ? "stuck" : run.toString())
                    .isEqualTo(row.get("outcome"));
        }
        if (optimized.isHalted()) {
            assertThat(optimized.memory()).isEqualTo(plain.memory());
        }
    }
}
