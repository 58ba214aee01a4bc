package dev.fmc.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.ScriptParser;
import io.vavr.collection.Seq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [3].[4].*                 |  9 | a product is mul
            <x>.[x].[x].∗.<y>         | 13 | a product is mul
            [[5]].<f>.[1] f           | 15 | a call needs a dot
            [[5]].<f>.[1]f            | 14 | a call needs a dot
            [3].[4]mul                |  8 | a call needs a dot
            [1.5]                     |  3 | no fraction
            [true.not]                |  6 | brackets of its own
            λx.x                      |  1 | <x>.M
            <count>.[cont]            | 10 | did you mean count?
            <count>.<n>.[Count]       | 14 | did you mean count?
            <x>.[y]                   |  6 | did you mean x?
            <caf\u00e9>.cafe\u0301    |  8 | other characters
            <x₁>.x₁.x1                |  9 | other characters
            <x>.x.\u0445              |  7 | other characters
            <x> ; x                   |  7 | not in scope
            [True]                    |  2 | did you mean true?
            <x:ℤℤ>                    |  4 | one base type
            <f:(ZZ > Z)>              |  5 | one base type
            <f:(_ > Z)>               |  5 | one base type
            <f:(C(Z) > Z)>            |  5 | only a lower-case name
            """)
    void aSlipKeepsItsMeaningAndIsPlaced(String text, int column, String advice) {
        assertThat(Parser.standard().warnings(text).get()).singleElement().satisfies(warning -> {
            assertThat(warning.position()).isEqualTo(new TextPosition(1, column));
            assertThat(warning.advice()).contains(advice);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*",
                "[*].<f>.*",
                "[x].⋆",
                "[1]out.*",
                "f ; * ; g",
                "<x>.[x].f.g",
                "<c>.c<_>.[c]c",
                "<count>.`cont`",
                "[1] λ",
                "⟨f:(ℤℤ(ϵ ⇒ ℤ) ⇒ ℤn)⟩"
            })
    void whatIsMeantGetsNoWarning(String text) {
        assertThat(Parser.standard().warnings(text).get()).isEmpty();
    }

    @Test
    void warningsComeInTheOrderOfTheTextAndAreFew() {
        Seq<SyntaxWarning> warnings = Parser.standard()
                .warnings("<f>.[1]f.\r\n" + "[1.5].".repeat(500) + "f")
                .get();
        assertThat(warnings).hasSize(100);
        assertThat(warnings.last().position()).isEqualTo(new TextPosition(2, 591));
        assertThat(warnings.head().message()).isEqualTo("""
                line 1, column 8: this is the location of the push: a call needs a dot before it
                  <f>.[1]f.
                         ^""");
        assertThat(Parser.standard().warnings("[").getLeft())
                .isEqualTo(Parser.standard().term("[").getLeft());
    }

    @Test
    void scriptsAreWarnedOfWhatTheyDoNotRefuse() {
        String text = "def main = [1]dup.[2]log.[3]f\nlocation log : Z*\ndef log = * def f : ZZ > = *";
        assertThat(ofScript(text).map(SyntaxWarning::position))
                .containsExactly(new TextPosition(1, 15), new TextPosition(1, 29), new TextPosition(3, 21));
    }

    private static Seq<SyntaxWarning> ofScript(String text) {
        return ScriptParser.warnings(text, Definitions.empty(), Signature.standard(), Limits.defaults())
                .get();
    }
}
