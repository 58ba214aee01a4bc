package dev.fmc.core;

import static dev.fmc.core.Carrier.TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.constants.Primitives;
import dev.fmc.core.constants.StandardOperator;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtendedSignatureTest {
    private static final Parser PARSER = Parser.of(Signature.extended());

    /** An empty result is an undefined one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ++           | Text"ab" Text"c"             | Text"abc"
            ++           | Text"ab" 1                   |
            length       | Text"a𝔹"                     | 2
            substring    | Text"a𝔹cd" 1 3               | Text"𝔹c"
            substring    | Text"ab" 2 2                 | Text""
            substring    | Text"a𝔹" 0 3                 |
            substring    | Text"ab" 2 1                 |
            substring    | Text"ab" -1 1                |
            substring    | Text"ab" 0 4294967297        |
            indexOf      | Text"𝔹aab" Text"ab"          | 2
            indexOf      | Text"ab" Text"abc"           | -1
            indexOf      | Text"" Text""                | 0
            textEq       | Text"a" Text"a"              | true
            textLt       | Text"a" Text"ab"             | true
            textLt       | Text"𝔹" Text"Ａ"             | false
            textLe       | Text"b" Text"ab"             | false
            intToText    | -12                          | Text"-12"
            textToInt    | Text"-012"                   | -12
            textToInt    | Text"+7"                     | 7
            textToInt    | Text"1.5"                    |
            textToInt    | Text"-"                      |
            doubleToText | Double"1e23"                 | Text"1E+23"
            doubleToText | Double"100"                  | Text"100.0"
            doubleToText | Double"2e-3"                 | Text"0.002"
            textToDouble | Text".5"                     | Double"0.5"
            textToDouble | Text"1,5"                    |
            textToDouble | Text"1d"                     |
            textToDouble | Text"1e999"                  |
            intToDouble  | 3                            | Double"3.0"
            doubleToInt  | Double"-2.9"                 | -2
            doubleToInt  | Double"1e19"                 | 10000000000000000000
            doubleToInt  | Double"NaN"                  |
            fadd         | Double"0.1" Double"0.2"      | Double"0.30000000000000004"
            fsub         | Double"10" Double"3"         | Double"7.0"
            fmul         | Double"1.5" Double"-2"       | Double"-3.0"
            fdiv         | Double"-1" Double"0"         | Double"-Infinity"
            fpow         | Double"2" Double"10"         | Double"1024.0"
            fneg         | Double"0"                    | Double"-0.0"
            fabs         | Double"-2"                   | Double"2.0"
            fsqrt        | Double"-1"                   | Double"NaN"
            ffloor       | Double"-2.5"                 | Double"-3.0"
            fexp         | Double"0"                    | Double"1.0"
            flog         | Double"1"                    | Double"0.0"
            fsin         | Double"1"                    | Double"0.8414709848078965"
            fcos         | Double"0"                    | Double"1.0"
            feq          | Double"0" Double"-0"         | true
            feq          | Double"NaN" Double"NaN"      | false
            flt          | Double"1" Double"2"          | true
            fle          | Double"2" Double"1"          | false
            """)
    void operatorsTakeTheirFirstOperandFromTheTop(String name, String operands, @Nullable String result) {
        Seq<Literal> literals = Vector.of(operands.split(" ", -1)).map(ExtendedSignatureTest::literal);
        assertThat(operator(name).apply(literals).map(Seq::mkString).getOrNull())
                .isEqualTo(result);
        assertThat(apply(name, Limits.defaults(), literals).get())
                .isEqualTo(operator(name).apply(literals).getOrElse(Vector.empty()));
    }

    /** A new constant would change the meaning of a stored free variable with its name. */
    @Test
    void theSignatureIsFixed() {
        assertThat(Signature.extended()
                        .operators()
                        .removeAll(Signature.standard().operators())
                        .map(operator -> operator + (operator.isTotal() ? "" : "?"))
                        .mkString(" "))
                .isEqualTo("++ length substring? indexOf textEq textLt textLe intToText textToInt? doubleToText"
                        + " textToDouble? fadd fsub fmul fdiv fpow fneg fabs fsqrt ffloor fexp flog fsin fcos feq flt"
                        + " fle intToDouble doubleToInt?");
        assertThatThrownBy(operator("substring")::total).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void everyDoublePrintsAndReadsBack() {
        new Random(1).longs(2_000).mapToDouble(Double::longBitsToDouble).forEach(value -> {
            Literal literal = Carrier.DOUBLE.literal(value);
            assertThat(literal(literal.toString())).isEqualTo(literal);
        });
    }

    @Test
    void textsAreMadeAndSearchedWithinTheLimits() {
        Literal text = TEXT.literal("a".repeat(100_000));
        Seq<Literal> twice = Vector.of(text, text);
        assertThat(limit("++", Limits.none().withTextLength(199_999), twice)).isEqualTo(Limit.TEXT_LENGTH);
        assertThat(limit("++", Limits.none().withWork(199_999), twice)).isEqualTo(Limit.WORK);
        assertThat(limit("indexOf", Limits.defaults(), Vector.of(text, TEXT.literal("a".repeat(50_000) + "b"))))
                .isEqualTo(Limit.WORK);
        assertThat(limit("textToInt", Limits.defaults(), Vector.of(TEXT.literal("9".repeat(5_000_000)))))
                .isEqualTo(Limit.INTEGER_BITS);
    }

    @Test
    void anIntegerBeyondBigIntegerIsTheLimitOnBits() {
        Literal huge = Literal.of(BigInteger.ONE.shiftLeft(1 << 30));
        assertThat(apply("mul", Limits.none(), Vector.of(huge, huge)).getLeft())
                .hasToString("the integer bits limit of 2,147,483,647 was exceeded; no BigInteger holds more");
    }

    @Test
    void aHostsOperatorIsNoneOfTheLibrarys() {
        assertThat(Operator.binary("++", TEXT, TEXT, TEXT, (a, b) -> b + a)).isNotEqualTo(operator("++"));
        Operator borrowed = Operator.of("+", Operator.ADD.type(), Operator.SUB.function());
        assertThat(borrowed).isNotIn(Operator.ADD, Operator.SUB);
        assertThat(StandardOperator.of(borrowed)).isNull();
    }

    @Test
    void literalsOfCarriersThatDisagreeAreNotEqual() {
        Literal any = Carrier.opaque("Row", List.class).literal(List.of(1));
        assertThat(Carrier.opaque("Row", List.class).literal(new ArrayList<>(List.of(1))))
                .isEqualTo(any);
        assertThat(Carrier.opaque("Row", ArrayList.class).literal(new ArrayList<>(List.of(1))))
                .isNotEqualTo(any);
        assertThat(Carrier.opaque("N", BigInteger.class).literal(BigInteger.ONE))
                .isNotEqualTo(Literal.of(1));
    }

    @Test
    void anOpaqueValuePrintsAndIsReadOnlyByItsWord() {
        record Account(int id) {}
        Carrier<Account> accounts = Carrier.opaque("Account", Account.class).withWord("bank", new Account(0));
        Parser parser = Parser.of(Signature.standard().with(accounts));
        assertThat(accounts.literal(new Account(7))).hasToString("Account\"Account[id=7]\"");
        assertThat(parser.term("Account\"Account[id=7]\"").isLeft()).isTrue();
        assertThat(accounts.valueOf(parser.term("bank").get())).containsExactly(new Account(0));
    }

    private static Limit limit(String name, Limits limits, Seq<Literal> operands) {
        return apply(name, limits, operands).getLeft().limit();
    }

    private static Either<LimitExceeded, Seq<Literal>> apply(String name, Limits limits, Seq<Literal> operands) {
        return Budget.run(
                limits,
                budget -> Primitives.apply(operator(name), operands, budget).getOrElse(Vector.empty()));
    }

    private static Operator operator(String name) {
        return (Operator) Signature.extended().constant(name).get();
    }

    private static Literal literal(String text) {
        return (Literal) ((TermView.Primitive) PARSER.term(text).get().view()).constant();
    }
}
