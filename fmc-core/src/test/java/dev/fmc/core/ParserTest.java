package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            *                        | *
            x.*                      | x
            ⋆                        | *
            [1]λ.λ⟨x⟩.[x]a           | [1].<x>.[x]a
            <x> ; x                  | <x1>.x
            (<x>.x).x                | <x1>.x1.x
            <x>.(<y> ; x.y).x        | <x>.<y1>.x.y.x
            [<x> ; x].<_>            | [<x1>.x].<_>
            [⊤].[⊥].×                | [true].[false].mul
            [-3].[007].-             | [-3].[7].-
            <f : (ℤ => a(Z ⇒ Z))>    | <f:(Z > a((Z > Z)))>
            [ 1 ] a . a < x >        | [1]a.a<x>
            <if>.if ; if             | <if1>.if1.if
            <a>.[a]a                 | <a>.[a]a
            `mul`.mul                | `mul`.mul
            `a b`<`c.d`>.`c.d`.`x`   | `a b`<`c.d`>.`c.d`.x
            """)
    void readsTerms(String text, String printed) {
        assertThat(term(text)).hasToString(printed).isEqualTo(term(printed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c(Z) rnd(Z) > c(Z)   | rnd(Z) c(Z) > c(Z)
            > Z out(Z Z Z)       | > out(Z Z Z) Z
            c(Z) Z > Z c(Z)      | Z c(Z) > c(Z) Z
            >                    | (>)
            ε ⇒ ε                | (>)
            ((Z))                | Z
            a(Z > Z) >           | a((Z > Z)) >
            a (Z > Z) >          | a (Z > Z) >
            A(Z > Z) >           | A (Z > Z) >
            `A`(Z) > `ε`         | `A`(Z) > `ε`
            a(Z) λ(B) a(B) > a() | B a(Z B) >
            """)
    void readsTypes(String text, String printed) {
        assertThat(type(text)).hasToString(printed).isEqualTo(type(printed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~          | 1 | a term
            x.          | 3 | a term
            []          | 2 | a term
            [x          | 3 | '.', ';' or ']'
            (x]         | 3 | '.', ';' or ')'
            x y         | 3 | '.', ';' or the end of the text
            [N]a<x>     | 5 | could mean two things
            <x          | 3 | ':' or '>'
            <1>         | 2 | a name
            <x:>        | 4 | a base type
            <f:Z > Z>   | 8 | needs parentheses
            <_>._       | 5 | binds nothing
            ++          | 1 | an operator of the signature
            `x          | 3 | a closing `
            ``          | 2 | a name between
            `\\q`       | 2 | an escape
            Text"a"     | 1 | a base type of the signature
            """)
    void placesErrorsInTerms(String text, int column, String expected) {
        SyntaxError error = Parser.standard().term(text).getLeft();
        assertThat(error.column()).isEqualTo(column);
        assertThat(error.expected()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~          | 1 | a type
            Z Z         | 4 | '>' between
            c(Z)        | 5 | '>' between
            a(b(Z)) >   | 7 | '>' between
            Z > Z > Z   | 7 | needs parentheses
            (Z > Z      | 7 | a type or ')'
            Z)          | 2 | the end of the text
            """)
    void placesErrorsInTypes(String text, int column, String expected) {
        SyntaxError error = Parser.standard().type(text).getLeft();
        assertThat(error.column()).isEqualTo(column);
        assertThat(error.expected()).contains(expected);
    }

    @Test
    void showsTheLineWithACaret() {
        assertThat(Parser.standard()
                        .term("# counter\r\n[1].\r\n\t[2]..+")
                        .getLeft()
                        .message())
                .isEqualTo("""
                line 3, column 6: found '.' but expected a term
                   [2]..+
                       ^""");
    }

    @Test
    void remembersWhereActionsStood() {
        Term term = term("[1].\n  [<x> ; y].(z)");
        assertThat(term.sourceOf(Position.of(1, 1))).containsExactly(new TextPosition(2, 10));
        assertThat(term.sourceOf(Position.of(2))).containsExactly(new TextPosition(2, 14));
        assertThat(term.sourceOf(Position.of(3))).containsExactly(new TextPosition(2, 14));
        assertThat(term.sourceOf(Position.of(4))).isEmpty();
        assertThat(term.sourceOf(Position.of(2, 0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsPeopleSaveThem(String charset, @TempDir Path folder) throws IOException {
        String text = "\uFEFF# adds one\r\n\r\n\t⟨x⟩.\u00A0[x]. # here\r[1].+\r\n";
        Path file = Files.write(folder.resolve("term.fmc"), text.getBytes(Charset.forName(charset)));
        assertThat(Parser.standard().term(file).get()).isEqualTo(term("<x>.[x].[1].+"));
    }

    @Test
    void refusesBytesThatAreNotText(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("term.fmc"), "x.\ncafé".getBytes(StandardCharsets.ISO_8859_1));
        SyntaxError error = Parser.standard().term(file).getLeft();
        assertThat(error.message()).startsWith("line 2, column 4").contains("UTF-8");
    }

    @Test
    void readsLongNumerals() {
        BigInteger big = BigInteger.valueOf(-7).pow(20_001);
        assertThat(Carrier.INTEGER.valueOf(term(big.toString()))).containsExactly(big);
    }
}
