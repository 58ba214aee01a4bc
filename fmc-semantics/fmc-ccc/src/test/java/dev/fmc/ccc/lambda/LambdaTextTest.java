package dev.fmc.ccc.lambda;

import static dev.fmc.ccc.lambda.LambdaTerm.constant;
import static dev.fmc.ccc.lambda.LambdaTerm.tuple;
import static dev.fmc.ccc.lambda.LambdaTerm.variable;
import static dev.fmc.ccc.testing.Examples.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.BaseType;
import dev.fmc.core.Carrier;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.testing.Mutations;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is printed parses back, and any text gives a result or a positioned error. */
class LambdaTextTest {
    private static final List<LambdaPrinter> PRINTERS = List.of(LambdaPrinter.ascii(), LambdaPrinter.unicode());
    private static final List<String> TERMS = List.of(
            "\\(f: Z -> Z * Z, x: Z). let (a, b) = f x in + (a, b)",
            "λg: (ℤ → 𝔹) × () → ℤ. if (× (1, -2), - (3, 4), ⊤) # a comment",
            "let `in` = (\\_: Z. ()) 1 in let ((x), (), `a b`: B) = (1, true) in (`in`, not `a b`, x)");
    private static final List<String> TYPES = List.of("(Z -> B) * () -> Z * `a b`", "((ℤ × T) → `ℤ`) → 𝔹");

    private final LambdaParser parser = LambdaParser.standard();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            − (3, −10)                         ; - (3, -10)
            λx₁∶ ℤ· f x₁ x′                    ; \\y: Z. f y x′
            λf: ℤ ∗ ℤ ⟶ 𝔹 ⨯ 𝔹. f               ; \\f: Z * Z -> B * B. f
            f ≤ ¬ ∧ ∨ ⟙ ✕                      ; f le not and or true mul
            f （1，2）                          ; f (1, 2)
            f “a b”                            ; f Text"a b"
            """)
    void lookAlikesAreReadAsInTerms(String pasted, String typed) {
        LambdaParser extended = LambdaParser.of(Signature.extended());
        assertThat(extended.term(pasted))
                .isEqualTo(Either.right(extended.term(typed).get()));
    }

    @Test
    void generatedTermsParseBack() {
        RandomLambdas random = new RandomLambdas(7);
        for (int trial = 0; trial < 200; trial++) {
            LambdaJudgement judgement = random.judgement(random.context(), random.type(2), 4);
            assertParsesBack(judgement.term(), Signature.standard());
            assertThat(parser.pattern(judgement.context().toString())).isEqualTo(Either.right(judgement.context()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let", "in", "inn", "λ", "λx", "if", "true", "mul", "+", "1", "_", "a b", "`", "\\", "#", "\n",
                "\uD83D", "ℤ", "𝔹", "×", "->", "x\""
            })
    void anyNameParsesBack(String name) {
        LambdaTerm x = variable(name);
        LambdaType type = LambdaType.of(BaseType.of(name));
        assertParsesBack(
                tuple(
                        x.apply(x),
                        LambdaTerm.lambda(name, type.to(type), x),
                        LambdaTerm.let(LambdaPattern.of(name), x, x)),
                Signature.standard());
    }

    @ParameterizedTest
    @ValueSource(strings = {"let", "in", "λ", "λx", "word"})
    void aHostsConstantsParseBackWhateverTheirNames(String name) {
        Carrier<String> text = Carrier.of(name.equals("λ") ? "T" : name, String.class, Option::some, same -> same);
        Operator operator = Operator.unary(name, text, text, String::strip);
        Operator symbol = Operator.unary("=", text, text, String::strip);
        LambdaTerm literal = constant(text.literal("\" in "));
        LambdaTerm all = literal.apply(constant(operator)).apply(variable(name)).apply(literal);
        assertParsesBack(
                LambdaTerm.let(LambdaPattern.of(name), constant(symbol).apply(all), tuple(all, constant(operator))),
                Signature.standard().with(text).with(operator, symbol));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            \\x: Z x       ; 7  ; '.'
            let x = 1      ; 10 ; 'in'
            (1, 2          ; 6  ; ',' or ')'
            f \\x: Z. x    ; 3  ; the end of the text
            f λx: Z. x     ; 3  ; parentheses around this argument
            \\mul: Z. 1    ; 2  ; a variable: this name needs backquotes to be one
            \\x: Z -> . x  ; 10 ; a type
            ++ (1, 2)      ; 1  ; an operator of the signature
            """)
    void errorsSayWhereAndWhat(String text, int column, String expected) {
        SyntaxError error = parser.term(text).getLeft();
        assertThat(error.expected()).isEqualTo(expected);
        assertThat(error.column()).isEqualTo(column);
    }

    @Test
    void damagedTermsParseOrFailAtAPosition() {
        for (LambdaTerm term : parsed(TERMS, parser::term)) {
            assertParsesBack(term, Signature.standard());
            LambdaChecker.standard()
                    .infer(term)
                    .peekLeft(error -> assertThat(error.message()).isNotBlank())
                    .peek(typed -> assertThat(
                                    LambdaTranslation.standard().toFmc(typed).isRight())
                            .isTrue());
        }
    }

    @Test
    void damagedTypesAndPatternsParseOrFailAtAPosition() {
        for (LambdaType type : parsed(TYPES, parser::type)) {
            PRINTERS.forEach(
                    printer -> assertThat(parser.type(printer.print(type))).isEqualTo(Either.right(type)));
        }
        for (LambdaPattern pattern : parsed(List.of("(x: Z * B, (_, ()), `f g`: Z -> Z)", "x: Z"), parser::pattern)) {
            assertThat(parser.pattern(pattern.toString())).isEqualTo(Either.right(pattern));
        }
    }

    @Test
    void anAbbreviationIsCutOnlyIfItIsTooLong() {
        assertThat(LambdaPrinter.ascii().abbreviate(lambda("f (1, 2)"), 8)).isEqualTo("f (1, 2)");
        assertThat(LambdaPrinter.ascii().abbreviate(lambda("f (1, 2)"), 4)).isEqualTo("f (1...");
        assertThat(LambdaPrinter.unicode().abbreviate(LambdaType.B, 1)).isEqualTo("...");
    }

    private static void assertParsesBack(LambdaTerm term, Signature signature) {
        for (LambdaPrinter printer : PRINTERS) {
            String text = printer.print(term);
            assertThat(LambdaParser.of(signature).term(text)).as(text).isEqualTo(Either.right(term));
        }
    }

    private static <T> List<T> parsed(List<String> samples, Function<String, Either<SyntaxError, T>> parse) {
        List<T> results = new ArrayList<>();
        Mutations.of(samples, 8, 15_000).forEach(text -> {
            Either<SyntaxError, T> result = parse.apply(text);
            result.forEach(results::add);
            if (result.isLeft()) {
                assertThat(result.getLeft().column()).as(text).isBetween(1, text.length() + 1);
                assertThat(result.getLeft().message()).startsWith("line ").endsWith("^");
            }
        });
        assertThat(results).hasSizeBetween(700, 14_000);
        return results;
    }
}
