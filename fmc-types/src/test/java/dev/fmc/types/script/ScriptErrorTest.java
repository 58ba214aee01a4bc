package dev.fmc.types.script;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.types.script.CheckedScriptTest.script;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.TextPosition;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.testing.Tables;
import dev.fmc.types.TypeError;
import io.vavr.control.Option;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptErrorTest {
    private static TypeError errorOf(Definitions script) {
        return ScriptChecker.check(script, Limits.defaults().withSearch(2_000)).getLeft();
    }

    private static Definition built(String name, Term body) {
        return Definition.of(name, null, Node.of(body), new Budget(Limits.defaults()));
    }

    static Stream<String> examples() {
        return Stream.of(
                Tables.text("/ill-typed-scripts.txt").replace("\r", "").strip().split("\n\n", -1));
    }

    /** Each case is a script, the kind of its error on a line of its own, and the message. */
    @ParameterizedTest
    @MethodSource("examples")
    void messagesAreAsInTheGoldenFile(String example) {
        String text = example.split("\n[A-Z_]+\n", 2)[0];
        TypeError error = errorOf(script(text));
        assertThat(text + "\n" + error.kind() + "\n" + error.message()).isEqualTo(example);
        assertThat(error.isDefinite()).isEqualTo(error.kind() != TypeError.Kind.UNDETERMINED);
    }

    @Test
    void anErrorInAGenericCanBeReadByAProgram() {
        TypeError error = errorOf(script("def inc = [1].+\ndef both = [inc].dip.inc\ndef main = [true].[1].both"));
        assertThat(error.definition()).contains("both");
        assertThat(error.position()).isEqualTo(Position.of(1));
        assertThat(error.uses()).containsExactly(new TypeError.Use("main", Option.some(new TextPosition(3, 23))));
    }

    @Test
    void aScriptThatWasBuiltHasItsMarksOrElsePaths() {
        Definitions library = Definitions.empty()
                .with(built("inc", TermBuilder.empty().push(1).add().build()));
        Term main =
                TermBuilder.empty().at(40, 2).push(true).at(41, 7).call("inc").build();
        assertThat(errorOf(library.with(built("main", main))).message())
                .startsWith("inc, position 1: wrong operand 2 for +")
                .endsWith("used in:  main, line 41, column 7");
    }

    @Test
    void anUnknownNameSuggestsTheNearest() {
        Definitions library = script("def square = <x>.[x].[x].mul");
        TypeError error = errorOf(library.with(built("main", term("[2].sqare"))));
        assertThat(error.kind()).isEqualTo(TypeError.Kind.UNBOUND_VARIABLE);
        assertThat(error.message()).endsWith("sqare is not defined; did you mean square?");
        assertThat(errorOf(library.with(built("main", term("swop")))).message()).endsWith("did you mean swap?");
    }

    @Test
    void aChainThatCannotBeUnfoldedAsksForASignature() {
        TypeError error =
                errorOf(script(ScriptScaleTest.chain(40, "= <g>.[[g].@].@", "= <g>.g.g") + "def main = [1].[not].f0"));
        assertThat(error.limit().map(LimitExceeded::limit)).contains(Limit.SIZE);
        assertThat(error.message())
                .startsWith("main, line 42, column 5: no type was found for main; write a signature for f0")
                .contains("wrong operand 2 for f0");
    }

    @Test
    void aLimitIsNoVerdict() {
        Definitions script = script("def main = [0].[[1].+].[3].times");
        assertThat(Stream.iterate(0, work -> work + 20)
                        .map(work ->
                                ScriptChecker.check(script, Limits.defaults().withWork(work)))
                        .takeWhile(checked -> checked.isLeft()))
                .hasSizeGreaterThan(10)
                .allMatch(checked -> checked.getLeft().limit().exists(limit -> limit.limit() == Limit.WORK));
    }
}
