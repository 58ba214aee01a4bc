package dev.fmc.machine;

import static dev.fmc.core.testing.Terms.term;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Parser;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.TextPosition;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The place that a failed run names, which is the same on both machines. */
class BlameTest {
    private static final Signature SIGNATURE =
            Signature.standard().with(Operator.unary("fail", Carrier.INTEGER, Carrier.INTEGER, operand -> refuse()));
    private static final Streams STREAMS = Streams.none()
            .withLongOutput(Location.OUT, written -> {})
            .withSupplier(Location.of("broken"), Carrier.INTEGER, BlameTest::refuse);

    @Test
    void theMessagesAreThoseOfTheGoldenFile() throws IOException {
        String[] cases;
        try (InputStream in = BlameTest.class.getResourceAsStream("/failed-runs.txt")) {
            cases = new String(in.readAllBytes(), UTF_8).strip().split("\n\n", -1);
        }
        assertThat(cases).hasSizeGreaterThan(10);
        for (String text : cases) {
            String[] parts = text.split("\n=> ", -1);
            Machine machine = text.startsWith("def")
                    ? Runs.script(parts[0], SIGNATURE)
                    : Machine.of(Parser.of(SIGNATURE).term(parts[0]).get());
            assertThat(runs(machine))
                    .extracting(run -> run.result().getLeft().message())
                    .containsExactly(parts[1], parts[1]);
        }
    }

    @Test
    void thePlaceIsInTheFields() {
        for (Run run : runs(Runs.script("def f =\n  drop def main = f"))) {
            assertThat(run.stuck().get().definition()).contains("f");
            assertThat(run.stuck().get().source()).contains(new TextPosition(2, 3));
            assertThat(run.stuck().get().position()).isEmpty();
        }
        for (Run run : runs(Runs.script("def f =\n  [1].fail def main = f", SIGNATURE))) {
            assertThat(run.hostFailure().get().definition()).contains("f");
            assertThat(run.hostFailure().get().source()).contains(new TextPosition(2, 7));
        }
    }

    @Test
    void aMarkSurvivesCompositionAndAGeneratedBinderIsNotNamed() {
        Term marked = TermBuilder.empty()
                .at(40, 2)
                .pop(Runs.CELL, x -> TermBuilder.empty().push(x))
                .build();
        for (Run run : runs(Machine.of(term("[1]").then(marked)))) {
            assertThat(run.stuck().get()).hasToString("stuck at line 40, column 2: c<_> pops from an empty stack");
            assertThat(run.stuck().get().definition()).isEmpty();
        }
    }

    @Test
    void aLineOfAnotherTextIsNotNamed() {
        Machine composed = Machine.of(term("[1]").then(term("[2].a<x>")));
        assertThat(runs(composed))
                .extracting(run -> run.stuck().get().message())
                .containsExactly(
                        "stuck at position 2: a<x> pops from an empty stack", "stuck: a<x> pops from an empty stack");
        for (Machine caller : List.of(Runs.machine("<f>.f"), Runs.script("def main = <f>.f"))) {
            Memory memory = Runs.memory("[a<x>]");
            assertThat(caller.run(memory).stuck().get().source()).isEmpty();
            assertThat(caller.trace(memory).run().stuck().get().source()).isEmpty();
        }
    }

    private static List<Run> runs(Machine machine) {
        return List.of(
                machine.run(Memory.empty(), STREAMS),
                machine.trace(Memory.empty(), STREAMS).run());
    }

    private static BigInteger refuse() {
        throw new IllegalStateException("no");
    }
}
