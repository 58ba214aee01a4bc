package dev.fmc.types.script;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.types.script.CheckedScriptTest.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.core.testing.Tables;
import dev.fmc.types.InliningFailure;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptCheckerTest {
    static CheckedScript check(String text) {
        return Budget.orThrow(ScriptChecker.check(script(text), Limits.defaults()));
    }

    private static String signatures(CheckedScript checked) {
        return checked.definitions()
                .own()
                .map(definition -> definition.name() + " : " + definition.signature())
                .mkString(", ");
    }

    static Stream<Map<String, String>> rows() {
        return Stream.of("written", "imperative").flatMap(table -> Tables.rows("/scripts/" + table + ".tsv").stream());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void eachRowGetsItsVerdict(Map<String, String> row) {
        boolean checks = ScriptParser.parse(row.get("script"), Signature.standard(), Limits.defaults())
                .exists(script -> ScriptChecker.check(script, Limits.defaults()).isRight());
        assertThat(checks).isEqualTo(!row.get("outcome").equals("ill-typed"));
    }

    static Stream<String> programs() {
        return Stream.of(
                Tables.text("/typed-scripts.txt").replace("\r", "").strip().split("\n\n", -1));
    }

    /** Each case is a script, and then on one line the signatures that checking gives. */
    @ParameterizedTest
    @MethodSource("programs")
    void instancesAreAsInTheGoldenFile(String example) {
        int last = example.lastIndexOf('\n');
        CheckedScript checked = check(example.substring(0, last));
        assertThat(signatures(checked)).isEqualTo(example.substring(last + 1));
        assertThat(ScriptChecker.check(checked.definitions(), Limits.defaults())
                        .get()
                        .definitions())
                .isEqualTo(checked.definitions());
    }

    @Test
    void anInstanceKeepsItsOrigins() {
        CheckedScript checked = check("def id =\n <x>.[x]\ndef main = [1].id.[true].id");
        Definition instance = checked.definitions().own().get(1);
        assertThat(instance.name()).isEqualTo("id_2");
        assertThat(((Node.Action) instance.body()).origin()).hasToString("id, line 2, column 2");
    }

    @Test
    void mainAndWhatHadASignatureAreKept() {
        assertThat(check("def f : Z > Z = g def g = [1].+ def main = f.dup").kept())
                .containsExactly("f", "main");
        assertThat(check("def g = [1].+").kept()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | location out : ? def main = [<i>.[[i]out].[i].times].[0].[5].for.[true].[not].[2].times
            true  | def unused = unused def main = [1].dup
            true  | def branch = * def main = [branch].[3].times
            true  | location k : (>)* def main = [1]
            true  | def library = [*].[3].times
            false | def library = library
            false | def main = [*].[[false]].while
            false | def main = [drop].fix
            false | def f : > = [f].drop def main = f
            false | def f = g def g = f def main = [f].[0].times
            false | location k : (>)* def main = [k<f>.[f]k.f]k.k<f>.[f]k.f
            false | def times = <n>.<body>.[*].[body.[body].[0].[n].-.times].[n].[0].lt.branch def main = [*].[1].times
            false | def branch = drop.<f>.drop.f def times = <n>.<body>.[*].[body.[body].[1].[n].-.times].[n].[0].lt.branch def main = [*].[1].times
            """)
    void aScriptSurelyEndsByItsRecursorsAlone(boolean ends, String text) {
        CheckedScript checked = check(text);
        assertThat(checked.surelyEnds()).isEqualTo(ends);
        assertThat(ScriptChecker.check(checked.definitions(), Limits.defaults())
                        .get()
                        .surelyEnds())
                .isEqualTo(ends);
    }

    @Test
    void effectsReachThroughCalls() {
        CheckedScript checked = check("""
                location in : Z* location out : Z*
                def read = in<x>.[x] def ping = read.c<x>.[x].+.<y>.[y]c.pong def pong = [1]out.[ping].[*].[true].branch
                def inc = [1].+ def main = [0]c.ping""");
        assertThat(checked.effects("read")).hasToString("in: read; main: produces Z");
        assertThat(checked.effects("pong")).hasToString("c: consumes Z, produces Z; in: read; out: written");
        assertThat(checked.effects("main").writes()).containsExactly(Location.OUT);
        assertThat(checked.effects("read").isPure()).isFalse();
        assertThat(checked.effects("inc").isPure()).isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> checked.effects("absent"));
    }

    @Test
    void aDefinitionIsATermWithItsCalleesInlined() {
        CheckedScript checked =
                check("def ten = 10 def twice = <f>.f.f def main = <n>.[[ten].+].<g>.[n].[g].twice.[n]");
        assertThat(checked.inlined("main", Limits.defaults()).get().term().erase())
                .isEqualTo(term("<n>.[[10].+].<g>.[n].[g].<f>.f.f.[n]"));
        assertThat(checked.inlined("ten", Limits.defaults()).get()).hasToString("|- 10 : Z");
    }

    @Test
    void inliningSaysWhyNot() {
        CheckedScript checked =
                check("location out : Z* def say = [1]out def main = [say].[2].times def two = [1].dup");
        InliningFailure failure = checked.inlined("main", Limits.defaults()).getLeft();
        assertThat(failure.message())
                .isEqualTo(
                        "main cannot be had as a term: it reaches the recursion of times, and it reaches the declared location out");
        assertThat(checked.inlined("say", Limits.defaults()).getLeft().declared())
                .contains(Location.OUT);
        assertThat(checked.inlined("times", Limits.defaults()).getLeft().message())
                .endsWith("it is recursive");
        assertThat(checked.inlined("two", Limits.defaults().withSize(3))
                        .getLeft()
                        .limit()
                        .map(LimitExceeded::limit))
                .contains(Limit.SIZE);
    }
}
