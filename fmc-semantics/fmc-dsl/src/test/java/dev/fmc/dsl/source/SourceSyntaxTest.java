package dev.fmc.dsl.source;

import static dev.fmc.dsl.source.SourceTerm.assign;
import static dev.fmc.dsl.source.SourceTerm.lambda;
import static dev.fmc.dsl.source.SourceTerm.literal;
import static dev.fmc.dsl.source.SourceTerm.lookup;
import static dev.fmc.dsl.source.SourceTerm.operation;
import static dev.fmc.dsl.source.SourceTerm.variable;
import static dev.fmc.dsl.source.SourceTerm.write;
import static dev.fmc.dsl.source.Sources.DROP;
import static dev.fmc.dsl.source.Sources.HOST;
import static dev.fmc.dsl.source.Sources.JOIN;
import static dev.fmc.dsl.source.Sources.MAX;
import static dev.fmc.dsl.source.Sources.TEXT;
import static dev.fmc.dsl.source.Sources.simpleType;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.testing.Mutations;
import dev.fmc.core.testing.Terms;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceSyntaxTest {
    @Test
    void buildsWhatItReads() {
        SourceTerm twice = lambda("f", variable("f").apply(variable("f").apply(literal(0))));
        SourceTerm built = twice.apply(lambda("x", write(variable("x"), lookup(Location.of("c")))));
        assertThat(source("(λf. f (f 0)) (λx. write x; !c)")).isEqualTo(built).hasSameHashCodeAs(built);
        assertThat(built).hasToString("(\\f. f (f 0)) (\\x. write x; !c)");
        assertThat(built.size()).isEqualTo(11);
        assertThat(source("\\x. x")).isNotEqualTo(source("\\y. y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a b c                       ~ (a b) c
            a - b - c                   ~ (a - b) - c
            a + b * f c                 ~ a + (b * (f c))
            a div b mod c               ~ (a div b) mod c
            f -1                        ~ f - 1
            1 - -1                      ~ 1 - (-1)
            not a < b and c or d        ~ ((not (a < b)) and c) or d
            a or b (+) c | d            ~ ((a or b) (+) c) | d
            \\x y. x (+) y              ~ \\x. (\\y. (x (+) y))
            f \\x. x y                  ~ f (\\x. (x y))
            1 + if a then b else c + d  ~ 1 + (if a then b else (c + d))
            write write 1; 2; 3         ~ write (write 1; 2); 3
            c := !c + 1; f !c read      ~ c := ((!c) + 1); ((f (!c)) read)
            let x = let y = 1 in y in x ~ let x = (let y = 1 in y) in x
            λx. ⊤ ⊕ x × 2 ≤ 3 # note    ~ \\x. (true (+) ((x * 2) <= 3))
            order index iffy            ~ (`order` `index`) `iffy`
            """)
    void groupsByPrecedence(String text, String grouped) {
        assertThat(source(text)).isEqualTo(source(grouped));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a - (b - c) * (-1 + f (-1))",
                "not (a and b) or (not c) == d",
                "(\\_. read) (a | b (+) c)",
                "let f = \\x. x in if (write 1; true) then f else c := 1; f"
            })
    void printsOnlyUsefulParentheses(String text) {
        assertThat(source(text)).hasToString(text);
    }

    @Test
    void generatedProgramsAndTypesParseBack() {
        Programs programs = new Programs(1, Programs.Effects.HIGHER_ORDER);
        for (int i = 0; i < 500; i++) {
            SourceType type = programs.type(4);
            SourceTerm term = programs.program(type);
            for (SourcePrinter printer : List.of(SourcePrinter.ascii(), SourcePrinter.unicode())) {
                assertThat(source(printer.print(term))).isEqualTo(term);
                assertThat(simpleType(printer.print(type))).isEqualTo(type);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"let", "or", "true", "λx", "o", "_", "1", "a b", "`", "\\", "#", "x\ny", "\uD83D", "é'", "+"})
    void anyNameParsesBack(String name) {
        Location cell = Location.of(name);
        SourceTerm term =
                lambda(name, assign(cell, variable(name), variable(name).apply(lookup(cell))));
        assertThat(source(term.toString())).isEqualTo(term);
        assertThat(Terms.term(Sources.byValue(term).toString())).isEqualTo(Sources.byValue(term));
        SourceType type = SourceType.of(BaseType.of(name)).to(SourceType.ground());
        assertThat(simpleType(type.toString())).isEqualTo(type);
    }

    @Test
    void hostConstantsAreNeverVariables() {
        SourceTerm joined = operation(JOIN, literal(TEXT.literal("a\"b")), literal(TEXT.literal("")));
        SourceTerm term = lambda("max", operation(MAX, variable("max"), joined));
        assertThat(term).hasToString("\\max. @max(max, @++(@Text\"a\\\"b\", @empty))");
        assertThat(HOST.term(term.toString()).get()).isEqualTo(term);
        assertThat(HOST.term("@drop(1)").getLeft().expected()).contains("one result");
        assertThat(HOST.term("@max(1)").getLeft().expected()).isEqualTo("','");
        assertThat(SourceParser.of(Signature.literalsOnly())
                        .term("1 + 2")
                        .getLeft()
                        .column())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            ""             ~ 1  ~ a term
            1 +            ~ 4  ~ a term
            (f x           ~ 5  ~ ')'
            f x)           ~ 4  ~ the end of the text
            \\. x          ~ 2  ~ a variable
            \\x -> x       ~ 4  ~ '.' or another variable
            let in = 1     ~ 5  ~ a variable
            let x = 1; x   ~ 10 ~ 'in'
            if a then b    ~ 12 ~ 'else'
            write 1        ~ 8  ~ ';'
            out := 1; 2    ~ 1  ~ a cell: the encodings reserve in, out, rnd, nd and λ
            !rnd           ~ 2  ~ a cell: the encodings reserve in, out, rnd, nd and λ
            """)
    void errorsArePositioned(String text, int column, String expected) {
        SyntaxError error = SourceParser.standard().term(text).getLeft();
        assertThat(error.column()).isEqualTo(column);
        assertThat(error.expected()).isEqualTo(expected);
    }

    @Test
    void misuseThrowsAtOnce() {
        assertThatIllegalArgumentException().isThrownBy(() -> variable(""));
        assertThatIllegalArgumentException().isThrownBy(() -> lookup(Location.OUT));
        assertThatIllegalArgumentException().isThrownBy(() -> assign(Location.MAIN, literal(1), literal(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> operation(Operator.ADD, literal(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> operation(DROP, literal(1)));
        assertThatNullPointerException().isThrownBy(() -> lambda("x", null));
    }

    @Test
    void damagedTermsGiveATermOrAPosition() {
        fuzz(
                HOST::term,
                "(λf. f (f 0)) (\\x. write x; !c)",
                "let `a b` = read * -2 in # note\n c := `a b` mod 3; if not ⊤ or 1 <= 2 then 1 (+) 2 else 3 | 4",
                "\\x y. @max(x, y div 2) == @++(@Text\"a\\u{a}\", @empty)");
    }

    @Test
    void damagedTypesGiveATypeOrAPosition() {
        fuzz(HOST::type, "(o -> o) -> o → Z", "((`a b` -> B) -> `o`) -> (Z)");
    }

    private static <T> void fuzz(Function<String, Either<SyntaxError, T>> parser, String... samples) {
        int accepted = 0;
        for (String text : Mutations.of(List.of(samples), 8, 10_000).toList()) {
            Either<SyntaxError, T> result = parser.apply(text);
            if (result.isRight()) {
                accepted++;
                assertThat(parser.apply(result.get().toString()).get()).isEqualTo(result.get());
            } else {
                assertThat(result.getLeft().line()).isBetween(1, text.length() + 1);
                assertThat(result.getLeft().column()).isBetween(1, text.length() + 1);
            }
        }
        assertThat(accepted).isBetween(300, 9_000);
    }
}
