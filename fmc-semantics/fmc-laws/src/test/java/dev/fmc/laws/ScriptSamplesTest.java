package dev.fmc.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.Script;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Run;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class ScriptSamplesTest {
    private static final Generators STANDARD = Generators.standard();

    @Test
    void scriptsHaveAllThatScriptsCanAndMostlyHalt() {
        List<Script> scripts =
                Draws.fresh(STANDARD.scripts(), 200).map(Shrinkable::value).toList();
        for (String feature : List.of(
                "\\.while",
                "\\.times",
                "\\.for",
                "\\.fix",
                "\\.dip",
                "\\.twice",
                "def f\\d =",
                "def f\\d :",
                "def f\\db",
                "def main =",
                "def main :",
                "in : Z\\*",
                "out : \\?",
                "in : \\?",
                "fs<",
                "c<",
                "h<",
                "\\.div",
                "\\.mod",
                "9223372036854775807",
                "-9223372036854775809")) {
            assertThat(scripts.stream()
                            .filter(script -> Pattern.compile(feature)
                                    .matcher(script.toString())
                                    .find())
                            .count())
                    .as(feature)
                    .isGreaterThanOrEqualTo(3);
        }

        List<Run> runs = scripts.stream()
                .map(script -> script.check().get())
                .map(typed -> typed.within(Fmc.defaultLimits().withWork(200_000))
                        .run(Draws.fresh(STANDARD.memories(typed), 1)
                                .findFirst()
                                .orElseThrow()
                                .value()))
                .toList();
        assertThat(runs.stream().filter(Run::isHalted).count()).isBetween(160L, 199L);
    }

    /** The checker makes each value, and throws if the script is ill typed. */
    @Test
    void aScriptStaysTypedAsItShrinksToNothing() {
        Draws.fresh(STANDARD.typedScripts(), 10).forEach(drawn -> {
            Shrinkable<TypedScript> least = drawn;
            for (Optional<Shrinkable<TypedScript>> next = Optional.of(drawn); next.isPresent(); ) {
                least = next.get();
                next = least.shrink().skip(2).findFirst();
            }
            assertThat(least.value().script().size()).isLessThanOrEqualTo(2);
        });
    }

    @Test
    void aMemoryHasTheInputsOfMainAndEntriesOfTheDeclaredTypes() {
        TypedScript typed = Fmc.script("location in : B* def main : Z c(B) > Z c(B) = *")
                .check()
                .get();

        assertThat(Draws.draw(STANDARD.memories(typed), 40))
                .allMatch(memory -> memory.stack(Location.MAIN, Carrier.INTEGER)
                                        .get()
                                        .size()
                                == 1
                        && memory.stack(Location.of("c"), Carrier.BOOLEAN).get().size() == 1
                        && memory.stack(Location.IN, Carrier.BOOLEAN).isDefined())
                .anyMatch(memory -> memory.stack(Location.IN).isEmpty())
                .anyMatch(memory -> memory.stack(Location.IN).size() > 10)
                .anyMatch(memory ->
                        memory.top(Location.MAIN, Carrier.INTEGER).get().bitLength() > 30);
    }
}
