package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.IN;
import static dev.fmc.dsl.Fmc.OUT;
import static dev.fmc.dsl.Fmc.defaultLimits;
import static dev.fmc.dsl.Fmc.memory;
import static dev.fmc.dsl.Fmc.script;
import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.testing.Tables;
import dev.fmc.machine.Run;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts at the front door, from text to an optimised run. */
class TypedScriptTest {
    static Stream<Map<String, String>> rows() {
        return Stream.of("written", "imperative").flatMap(table -> Tables.rows("/scripts/" + table + ".tsv").stream());
    }

    @ParameterizedTest(name = "row {index}")
    @MethodSource("rows")
    void everyRowHasItsVerdictAndItsRunAlsoOnceCheckedAndPrinted(Map<String, String> row) {
        Option<TypedScript> typed = Fmc.parseScript(row.get("script"))
                .toOption()
                .flatMap(read -> read.check().toOption());
        assertThat(typed.isEmpty()).isEqualTo(row.get("outcome").equals("ill-typed"));
        for (TypedScript checked : typed) {
            Script stored = script(checked.toString());
            assertThat(stored).isEqualTo(checked.script());
            assertThat(stored.names()).allMatch(name -> stored.type(name).isDefined());
            assertThat(stored.check()).containsExactly(checked);
            for (Script script : Vector.of(script(row.get("script")), checked.script(), stored)) {
                Run run = script.run(memory(row.get("memory")));
                assertThat(run.isHalted() ? "halt" : run.isStuck() ? "stuck" : run.toString())
                        .isEqualTo(row.get("outcome"));
                assertThat(run.steps()).isEqualTo(Long.parseLong(row.get("steps")));
                assertThat(run.memory()).isEqualTo(memory(row.get("final_memory")));
            }
        }
    }

    @Test
    void aDefinitionHasItsTypeItsEffectsAndWhereTheTheoryAppliesItsProgram() {
        TypedScript typed = script("""
                location in : Z* location out : Z*
                def square : Z > Z = dup.mul
                def echo = in<x>.[x].square.<y>.[y]out
                def forever : (>) = echo.forever
                def main = <n>.[echo].[n].times""").check().get();
        assertThat(typed.type()).isEqualTo(type("Z >"));
        assertThat(typed.effects("main").reads()).containsExactly(IN);
        assertThat(typed.effects("main").writes()).containsExactly(OUT);
        TypedProgram square =
                Fmc.of(term("<x>.[x].[x].mul")).check(type("Z > Z")).get();
        assertThat(typed.program("square").get().equalInCcc(square)).containsExactly(true);
        assertThat(typed.program("echo").getLeft().declared()).isNotEmpty();
        assertThat(typed.program("forever").getLeft().recursive()).containsExactly("forever");
        for (TypedScript same :
                Vector.of(typed, typed.optimize(), typed.optimize().optimize())) {
            assertThat(same.surelyEnds()).isTrue();
            assertThat(same.surelyEnds("main")).isTrue();
            assertThat(same.surelyEnds("forever")).isFalse();
        }
        assertThatThrownBy(() -> typed.type("cube")).hasMessage("the script has no definition cube");
    }

    @Test
    void theLimitsFollowAScript() {
        Script loop = script("def main = main").within(defaultLimits().withWork(50_000));
        assertThat(loop.check().get().optimize().run().limit().get().message()).contains("work limit of 50,000");
        TypedScript cramped = script("def main = [1].[2].+")
                .check()
                .get()
                .within(defaultLimits().withWork(0));
        assertThat(cramped.optimizeWithReport()._2().isComplete()).isFalse();
        assertThat(cramped.optimize()).isEqualTo(cramped);
    }
}
