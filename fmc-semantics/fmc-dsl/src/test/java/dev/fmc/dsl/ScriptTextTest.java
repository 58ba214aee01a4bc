package dev.fmc.dsl;

import static dev.fmc.dsl.Fmc.B;
import static dev.fmc.dsl.Fmc.IN;
import static dev.fmc.dsl.Fmc.MAIN;
import static dev.fmc.dsl.Fmc.OUT;
import static dev.fmc.dsl.Fmc.Z;
import static dev.fmc.dsl.Fmc.call;
import static dev.fmc.dsl.Fmc.defaultLimits;
import static dev.fmc.dsl.Fmc.location;
import static dev.fmc.dsl.Fmc.parseScript;
import static dev.fmc.dsl.Fmc.pop;
import static dev.fmc.dsl.Fmc.push;
import static dev.fmc.dsl.Fmc.script;
import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Mutations;
import dev.fmc.core.testing.Tables;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTextTest {
    private static final Carrier<String> TEXT = Carrier.of("Text", String.class, Option::some, text -> text);
    private static final Script HOSTED = Script.empty(Signature.standard().with(TEXT));

    /** The samples are never edited. */
    @ParameterizedTest
    @ValueSource(strings = {"written", "printed"})
    void scriptsInFormatOneOpen(String sample) {
        Location keyword = location("location");
        Script expected = HOSTED.declare(IN, Z)
                .declareAny(OUT)
                .declare(keyword, B)
                .declare(location("jobs"), type().pops(Z).pushes(location("c"), Z))
                .define(
                        "main",
                        pop(IN, "n")
                                .push("n")
                                .call("def")
                                .print()
                                .push(push(keyword, true))
                                .call("twice")
                                .build())
                .define("twice", pop(f -> call(f).call(f)).build())
                .define(
                        "def",
                        type().pops(Z).pushes(Z),
                        push(-1).mul().push(TEXT.literal("a b")).call("drop").build())
                .define("ten", Z, Literal.of(10).toTerm())
                .define("nothing", type(), Term.nil())
                .define("stuck", call(Literal.of(1)).call("ten").build());
        assertThat(HOSTED.parse(Tables.text("/formats/1/" + sample + ".script")))
                .containsExactly(expected);
        assertThat(expected)
                .hasToString(Tables.text("/formats/1/printed.script").strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            def f = [3].[4].*                 | 17 | a product is mul
            def f = *.[1]                     |  9 | * is the empty term
            def f = <g>.[1] g                 | 17 | a dot before a call
            def f = [1.5]                     | 11 | no dot after a literal
            def f = [true.not]                | 14 | no dot after a literal
            def f = * def f = *               | 15 | already defined, at line 1, column 5
            def mul = *                       |  5 | no constant has
            def `if` = *                      |  5 | no constant has
            location λ : Z*                   | 10 | the main location cannot be declared
            location a : Z* location a : B*   | 26 | already declared
            location a : Z def f = *          | 16 | '*'
            def f : Z > Z def g = *           | 15 | '='
            def f = <def>                     | 10 | only in backquotes
            def f = def g = *                 |  9 | a term
            [1].[2].+                         |  1 | 'def' or 'location'
            def main = [1].[2].swop           | 20 | did you mean swap?
            def f = <count>.[cuont]           | 18 | did you mean count?
            def f = mull                      |  9 | did you mean mul?
            def f = add                       |  9 | did you mean +?
            def gcd = * def f = GCD           | 21 | did you mean gcd?
            def f = [<x>].x                   | 15 | the pop of x is not in scope
            """)
    void badTextIsRefusedWhereItGoesWrong(String text, int column, String hint) {
        SyntaxError error = parseScript(text).getLeft();
        assertThat(error.column()).isEqualTo(column);
        assertThat(error.expected()).contains(hint);
    }

    @Test
    void anErrorNamesItsDefinition() {
        SyntaxError error = parseScript("def f = *\r\ndef main = [1].[2].swop").getLeft();
        assertThat(error.definition()).containsExactly("main");
        assertThat(error.message()).isEqualTo("""
                main, line 2, column 20: found 'swop' but expected a variable, a constant or a definition; did you mean swap?
                  def main = [1].[2].swop
                                     ^""");
    }

    @Test
    void nilMayBeAWholeSequenceOrSide() {
        assertThat(script("def f = * ; [*].(*).[* ; f] ; *").body("f")).containsExactly(term("[*].[f]"));
    }

    @Test
    void aLibraryIsLinkedToManyMains() {
        Script library = script("location out : Z* def twice = <f>.f.f.dup.drop");
        Script read =
                library.parse("location out : Z* def main = [[1]out].twice").get();
        Script built = script().define("main", term("[[1]out].twice"));
        assertThat(read)
                .isEqualTo(library.with(built))
                .isEqualTo(built.with(library))
                .isNotEqualTo(library);
        assertThat(read).hasSameHashCodeAs(built.with(library));
        assertThat(read.names()).containsExactly("twice", "main");
    }

    @Test
    void aClashOfNamesIsAnError() {
        Script library = script("location out : Z* def copy = dup");
        assertThatThrownBy(() -> library.with(library)).hasMessage("copy is defined twice");
        assertThatThrownBy(() -> library.with(script("def dup = *"))).hasMessageContaining("uses the prelude's");
        assertThatThrownBy(() -> script("def dup = *").with(library)).hasMessageContaining("uses the prelude's");
        assertThatThrownBy(() -> library.declareAny(OUT)).hasMessageContaining("two types");
        assertThatThrownBy(() -> library.declare(MAIN, Z)).hasMessageContaining("main location");
        assertThatThrownBy(() -> library.define("not", Term.nil())).hasMessageContaining("is a constant");
        assertThat(library.parse("def dup = *").getLeft().expected()).contains("uses the prelude's");
        assertThat(library.parse("def copy = *").getLeft().expected()).contains("already defined");
    }

    @Test
    void linkedScriptsHaveTheConstantsOfBoth() {
        Script text = Script.empty(Signature.extended())
                .parse("def size = [\"abc\"].length")
                .get();
        Script plain = script("def main = [1]");
        for (Script linked : List.of(plain.with(text), text.with(plain))) {
            assertThat(Script.empty(linked.signature()).parse(linked.toString()).get())
                    .isEqualTo(linked);
        }

        Script own = script("def length = *");
        assertThatThrownBy(() -> own.with(text)).hasMessageContaining("length is a constant");
        assertThatThrownBy(() -> text.with(own)).hasMessageContaining("length is a constant");
        Operator length = Operator.unary("length", Carrier.INTEGER, Carrier.INTEGER, n -> n);
        assertThatThrownBy(() -> text.with(Script.empty(Signature.standard().with(length))))
                .hasMessage("the signatures differ on length");
    }

    @Test
    void filesAreReadAsTermsAre(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.fmc"), "def é = [1]\r\ndef main = é", StandardCharsets.UTF_16);
        assertThat(script().parse(file)).containsExactly(script("def é = [1] def main = é"));
        assertThat(script().warnings(file).get()).isEmpty();
        assertThat(script().within(defaultLimits().withTextLength(9))
                        .parse(file)
                        .getLeft()
                        .limit())
                .isNotEmpty();
    }

    @Test
    void theLimitOnSizeIsOnTheWholeScript() {
        Script small = script().within(defaultLimits().withSize(5));
        assertThat(small.parse("def f = [1] def g = [1]")
                        .getLeft()
                        .limit()
                        .get()
                        .limit())
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void anyTextParsesAndPrintsBackOrFailsAtAPosition() {
        List<String> samples = List.of(
                Tables.text("/formats/1/written.script"),
                "def f:(>)>`def`=<`def`:`def`>.[f;*]`def`.`location`<_> location `def`:Z>Z*",
                "def if' = if.<k>.k def g = [g].[(true).g].[⊥].if'.swap");
        assertThat(samples).allMatch(sample -> HOSTED.parse(sample).isRight());
        List<Script> parsed = new ArrayList<>();
        Mutations.of(samples, 1, 15_000)
                .forEach(text -> HOSTED.parse(text).peek(parsed::add).peekLeft(error -> {
                    assertThat(error.column()).as(text).isBetween(1, text.length() + 1);
                    assertThat(error.message()).endsWith("^");
                }));
        assertThat(parsed).hasSizeBetween(500, 14_000);
        for (Script script : parsed) {
            assertThat(HOSTED.parse(script.toString())).containsExactly(script);
            assertThat(HOSTED.parse(script.print(12).get())).containsExactly(script);
        }
    }
}
