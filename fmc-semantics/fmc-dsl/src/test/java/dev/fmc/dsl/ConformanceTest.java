package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Tables;
import dev.fmc.machine.Run;
import dev.fmc.reduction.Reducer;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Every row of every table, as a user of the front door would check it. */
class ConformanceTest {
    @Test
    void reduction() {
        forEachRow("reduction", 500, row -> {
            Program program = Fmc.of(term(row.get("term")));
            String reducts = row.get("beta_reducts");
            assertThat(program.reducts().toJavaSet())
                    .isEqualTo(
                            reducts.equals("-")
                                    ? Set.of()
                                    : Vector.of(reducts.split(" \\| "))
                                            .map(Fmc::term)
                                            .toJavaSet());
            assertThat(program.normalize().get()).isEqualTo(term(row.get("beta_normal_form")));
            assertThat(Reducer.beta()
                            .permutationEquivalent(
                                    program.withEta().normalize().get(), term(row.get("beta_eta_normal_form")))
                            .get())
                    .isTrue();
        });
    }

    @Test
    void machine() {
        forEachRow("machine", 500, row -> {
            Run run = Fmc.of(term(row.get("term"))).run(Fmc.memory(row.get("memory")));
            assertThat(row.get("outcome").equals("halt") ? run.isHalted() : run.isStuck())
                    .isTrue();
            assertThat(run.steps()).isEqualTo(Long.parseLong(row.get("steps")));
            assertThat(run.memory().toTerm())
                    .isEqualTo(Fmc.memory(row.get("final_memory")).toTerm());
        });
    }

    @Test
    void typing() {
        forEachRow("typing", 600, row -> {
            String answer = Fmc.of(term(row.get("term")))
                    .check(type(row.get("type")))
                    .fold(error -> error.isDefinite() ? "no" : "undetermined", typed -> "yes");
            assertThat(answer).isEqualTo(row.get("holds"));
        });
    }

    @Test
    void inference() {
        forEachRow("inference", 800, row -> {
            Program program = Fmc.of(term(row.get("term")));
            for (TypedProgram typed : List.of(
                    program.infer().get(),
                    program.check(type(row.get("one_of_its_types"))).get())) {
                assertThat(typed.term().erase()).isEqualTo(program.term());
                Program reread = Fmc.of(term(typed.term().toString()));
                assertThat(reread.check(type(typed.type().toString())).get().term())
                        .isEqualTo(typed.term());
            }
        });
    }

    @Test
    void measure() {
        forEachRow("measure", 400, row -> {
            TypedProgram typed =
                    Fmc.of(term(row.get("term"))).check(type(row.get("type"))).get();
            assertThat(typed.reductionBound().get()).hasToString(row.get("reduction_bound"));
            assertThat(typed.machineSteps().get()).hasToString(row.get("machine_steps"));
        });
    }

    @Test
    void equality() {
        forEachRow("equality", 300, row -> {
            TypedProgram left =
                    Fmc.of(term(row.get("left"))).check(type(row.get("type"))).get();
            TypedProgram right =
                    Fmc.of(term(row.get("right"))).check(type(row.get("type"))).get();
            assertThat(left.equalInCcc(right).get()).isEqualTo(row.get("equal").equals("yes"));
            assertThat(right.compareInCcc(left).get().isEqual())
                    .isEqualTo(row.get("equal").equals("yes"));
        });
    }

    private static void forEachRow(String table, int count, Consumer<Map<String, String>> check) {
        assertThat(Tables.rows("/" + table + ".tsv")).hasSize(count).allSatisfy(check);
    }
}
