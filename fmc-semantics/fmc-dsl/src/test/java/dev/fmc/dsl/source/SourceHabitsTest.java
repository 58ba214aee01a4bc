package dev.fmc.dsl.source;

import static dev.fmc.dsl.source.Sources.byValue;
import static dev.fmc.dsl.source.Sources.simpleType;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.dsl.Fmc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Source text that is pasted from a paper, or typed from habit. */
class SourceHabitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            7 − 2 ∗ −3          ~ 7 - 2 * -3
            1 > 0               ~ not 1 <= 0
            a >= b and c ≥ d    ~ not a < b and not c < d
            f a != !c ∨ ¬a ≠ b  ~ not f a == !c or not not a == b
            -(1 + 2)            ~ 0 - (1 + 2)
            -f x div 2          ~ (0 - f x) div 2
            2 * -x - -y         ~ 2 * (0 - x) - (0 - y)
            f -(1)              ~ f - 1
            1--1                ~ 1 - -1
            λx′ x₁· c ≔ x′; x₁  ~ \\x′. \\x₁. c := x′; x₁
            """)
    void sugarIsReadAsTheConstructsThereAre(String text, String printed) {
        assertThat(source(text)).hasToString(printed).isEqualTo(source(printed));
    }

    @ParameterizedTest
    @CsvSource({">, true, false, false", ">=, true, true, false", "!=, true, false, true", "<, false, false, true"})
    void everyComparisonEvaluatesItsRightSideFirst(String sign, String above, String level, String below) {
        String[] results = {above, level, below};
        for (int right = 0; right < 3; right++) {
            var memory = Fmc.of(byValue(source("(write 10; 1) " + sign + " (write 20; " + right + ")")))
                    .run()
                    .memory();
            assertThat(memory.stack(Location.OUT).mkString(" ")).isEqualTo("20 10");
            assertThat(memory.stack(Location.MAIN).mkString()).isEqualTo(results[right]);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            6 / 2             ~ 3 ~ division is div
            (6 % 2)           ~ 4 ~ the remainder is mod
            if a = b then 1   ~ 6 ~ equality is ==
            a <> b            ~ 3 ~ inequality is !=
            a && b            ~ 3 ~ conjunction is and
            a || b            ~ 3 ~ disjunction is or
            !(a)              ~ 2 ~ negation is not
            1.5               ~ 2 ~ no fraction
            2 · 3             ~ 3 ~ a product is *
            1 -- one          ~ 3 ~ starts with #
            -- one            ~ 1 ~ starts with #
            1 // one          ~ 3 ~ starts with #
            """)
    void anErrorNamesTheRightSpelling(String text, int column, String hint) {
        SyntaxError error = SourceParser.standard().term(text).getLeft();
        assertThat(error.expected()).contains(hint);
        assertThat(error.column()).isEqualTo(column);
    }

    @Test
    void sugarNeedsTheOperatorsThatItStandsFor() {
        assertThat(SourceParser.of(Signature.literalsOnly()).term("-x").isLeft())
                .isTrue();
        assertThat(SourceParser.of(Signature.extended())
                        .term("@length(\"a\\n\")")
                        .get())
                .hasToString("@length(@Text\"a\\n\")");
    }

    @Test
    void typesAreReadAsThePaperWritesThem() {
        assertThat(simpleType("ℤ ⟶ 𝔹")).isEqualTo(simpleType("Z -> B"));
        assertThat(simpleType("`ℤ`")).isEqualTo(SourceType.of(BaseType.of("ℤ"))).hasToString("`ℤ`");
        assertThat(SourceParser.standard().type("Z => Z").getLeft().expected()).contains("A -> B");
    }
}
