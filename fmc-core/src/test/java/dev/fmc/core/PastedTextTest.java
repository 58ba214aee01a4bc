package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.script.ScriptParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is pasted from a paper, or typed from habit. */
class PastedTextTest {
    private static final Parser EXTENDED = Parser.of(Signature.extended());

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [−5].[–5]                       | [-5].[-5]
            [3].[10].−                      | [3].[10].-
            [x].∗                           | [x]
            ⟨x⟩·[x]⋅x                       | <x>.[x].x
            \u2329x\u232A.\u3008y\u3009.‹z› | <x>.<y>.<z>
            ［1］．＜x＞；x                  | [1].<x1>.x
            ⟨x₁⟩.⟨x′⟩.x₁.x′.x1              | <x₁>.<x′>.x₁.x′.x1
            `x₁`.x₁                         | x₁.x₁
            [7].[2].≤.¬.∧.∨.⩽               | [7].[2].le.not.and.or.le
            <x:_>.<y : _>.<z:`_`>.<u:_a>    | <x>.<y>.<z:`_`>.<u:_a>
            ⟨f:(ℤℤ ⟹ 𝔹)⟩                    | <f:(Z Z > B)>
            `a·b−c`                         | `a·b−c`
            [Text"“−·”"]                    | [Text"“−·”"]
            [Text“a”].["b"]                 | [Text"a"].[Text"b"]
            ["\\n\\t\\r\\b\\'\\u00e9\\u{41}\\\\n"] | [Text"\\n\\t\\r\\u{8}'éA\\\\n"]
            [Double"−1.5"]                  | [Double"-1.5"]
            नाम                             | नाम
            """)
    void readsTerms(String text, String printed) {
        Term term = EXTENDED.term(text).get();
        assertThat(term).hasToString(printed).isEqualTo(EXTENDED.term(printed).get());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ⇒ out(ℤℤℤ)ℤ          | > out(Z Z Z) Z
            ℤc(ℤ) ⇒ c(ℤ)         | Z c(Z) > c(Z)
            rnd(ℤ)ℤ𝔹c(𝔹ℤ) ⇒ 𝔹ℤ   | Z B rnd(Z) c(B Z) > B Z
            ϵ ⇒ Z                | > Z
            𝜀 ⇒ c(𝜖)             | (>)
            ℤ2 ℤn ℤc (ℤ) ⇒ ℤℤn   | ℤ2 ℤn ℤc Z > ℤℤn
            ℤ(ℤ ⇒ ℤ) ⇒           | Z (Z > Z) >
            """)
    void readsTypes(String text, String printed) {
        assertThat(type(text)).hasToString(printed).isEqualTo(type(printed));
    }

    @Test
    void scriptsShareTheReadings() {
        assertThat(ScriptParser.parse(
                                "location c : ℤ∗ def f ∶ ℤℤ ⇒ 𝔹 ＝ ⟨x′:_⟩·[−1]·≤",
                                Signature.standard(),
                                Limits.defaults())
                        .get())
                .isEqualTo(ScriptParser.parse(
                                "location c : Z* def f : Z Z > B = <x>.[-1].le",
                                Signature.standard(),
                                Limits.defaults())
                        .get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ℤℤ", "ℤ𝔹", "ℤ", "ϵ", "𝜀", "ε", "_", "ℤc", "ϵc", "ª"})
    void aTypeOrLocationReallySoNamedPrintsAndReadsBack(String name) {
        Type base = BaseType.of(name);
        Type arrow = Arrow.empty().pops(base, Arrow.empty()).pushes(Location.of(name), base);
        Term term = TermBuilder.empty().pop("x", base).pop("f", arrow).build();
        for (Printer printer : new Printer[] {Printer.ascii(), Printer.unicode()}) {
            assertThat(type(printer.print(base))).isEqualTo(base);
            assertThat(term(printer.print(term))).isEqualTo(term);
        }
    }

    @Test
    void whatTheFirstReleasePrintedForSuchNamesIsKeptWhereItCanBeTold() {
        assertThat(type("ℤℤ")).isEqualTo(BaseType.of("ℤℤ"));
        assertThat(type("ϵ")).isEqualTo(BaseType.of("ϵ"));
        assertThat(term("<x:ℤℤ>.<y:ϵ>")).hasToString("<x:`ℤℤ`>.<y:`ϵ`>");
        assertThat(type("ϵ(Z) >")).isEqualTo(Arrow.empty().pops(Location.of("ϵ"), Type.Z));
        Parser host = Parser.of(Signature.standard().with(Carrier.opaque("ℤℤ", String.class)));
        assertThat(host.type("ℤℤ > ℤ𝔹").get()).hasToString("`ℤℤ` > Z B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [6].[2]./     |  9 | division is div
            [6].[2].÷     |  9 | division is div
            [6].[2].%     |  9 | the remainder is mod
            [6].[2].==    |  9 | equality is eq
            [6].[2].!=    |  9 | eq, then not
            [6].[2].<     | 10 | less than is lt
            [6].[2].<=    | 10 | at most is le
            [6].[2].>     |  9 | le, then not
            [6].[2].≥     |  9 | lt, then not
            a.b.&&        |  5 | conjunction is and
            []            |  2 | as in [*]
            [ ]out        |  3 | as in [*]
            [3] [4] +     |  5 | as in [3].[4].+
            <x> <y>       |  5 | a dot stands between
            [1, 2]        |  3 | a push takes one term
            [1e6]         |  3 | only the digits
            <x, y>        |  3 | one variable
            <>            |  2 | <_>
            \\x.x         |  1 | <x>.M
            [1] // one    |  5 | starts with #
            ["a"]         |  2 | Signature.extended()
            <f:(Z -> Z)>  |  7 | an arrow is written >
            <f:(Z → Z)>   |  7 | an arrow is written >
            <f:(Z, Z > Z)> | 6 | only blanks
            """)
    void anErrorNamesTheRightSpelling(String text, int column, String hint) {
        SyntaxError error = Parser.standard().term(text).getLeft();
        assertThat(error.expected()).contains(hint);
        assertThat(error.column()).isEqualTo(column);
    }

    @Test
    void anErrorShowsWhatWasWritten() {
        assertThat(Parser.standard().type("ℤ −> ℤ").getLeft().message()).isEqualTo("""
                line 1, column 3: found '−' but expected a type, '>' or the end of the text: an arrow is written >, as in Z Z > Z
                  ℤ −> ℤ
                    ^""");
    }
}
