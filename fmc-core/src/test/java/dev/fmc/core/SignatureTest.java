package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureTest {
    private static final Carrier<String> TEXT =
            Carrier.of("Text", String.class, Option::some, text -> text).withWord("blank", "");
    private static final Operator CONCAT = Operator.binary("++", TEXT, TEXT, TEXT, String::concat);
    private static final Signature HOST = Signature.standard().with(TEXT).with(CONCAT);

    @ParameterizedTest
    @CsvSource(textBlock = """
            +, 10, 3, 13
            -, 10, 3, 7
            mul, 10, -3, -30
            div, 7, 2, 3
            div, -7, 2, -4
            div, 7, -2, -4
            mod, -7, 2, 1
            mod, 7, -2, -1
            mod, -6, 2, 0
            eq, 3, 3, true
            lt, 3, 3, false
            le, 3, 3, true
            lt, 2, 3, true
            and, true, false, false
            or, true, false, true
            """)
    void standardOperatorsTakeTheirFirstOperandFromTheTop(String name, String first, String second, String result) {
        Operator operator = Signature.standard().operator(name).get();
        assertThat(operator.apply(Vector.of(literal(first), literal(second))).get())
                .containsExactly(literal(result));
    }

    @Test
    void aLiteralHashesItsValueOnce() {
        AtomicInteger calls = new AtomicInteger();
        class Slow {
            @Override
            public int hashCode() {
                return calls.incrementAndGet();
            }

            @Override
            public boolean equals(Object other) {
                return other == this;
            }
        }
        Literal literal = Carrier.of("Slow", Slow.class, text -> Option.none(), value -> "")
                .literal(new Slow());
        assertThat(literal.toTerm().then(literal.toTerm()).size()).isEqualTo(2);
        assertThat(calls).hasValue(1);
    }

    @Test
    void operatorsArePartial() {
        assertThat(Operator.DIV.apply(Vector.of(Literal.of(1), Literal.of(0)))).isEmpty();
        assertThat(Operator.MOD.apply(Vector.of(Literal.of(1), Literal.of(0)))).isEmpty();
        assertThat(Operator.NOT.apply(Vector.of(Literal.of(1)))).isEmpty();
        assertThat(Operator.ADD.apply(Vector.of(Literal.of(1)))).isEmpty();
    }

    @Test
    void hostConstantsParseAndPrintBack() {
        Term built = TermBuilder.empty()
                .pop("blank")
                .push(TEXT.literal(""))
                .push(TEXT.literal("a \"b\"\n"))
                .call(CONCAT)
                .build();
        assertThat(built).hasToString("<blank1>.[blank].[Text\"a \\\"b\\\"\\u{a}\"].++");
        assertThat(Parser.of(HOST).term(built.toString()).get()).isEqualTo(built);
        assertThat(Printer.ascii().withSignature(HOST).print(Term.variable("blank")))
                .isEqualTo("`blank`");
    }

    @Test
    void aLiteralThatTheHostRejectsIsASyntaxError() {
        Carrier<Integer> small =
                Carrier.of("Int", Integer.class, text -> Option.some(Integer.parseInt(text)), Object::toString);
        SyntaxError error = Parser.of(HOST.with(small)).term("[Int\"x\"]").getLeft();
        assertThat(error.message()).startsWith("line 1, column 5").contains("a value of the type Int");
    }

    @Test
    void resultsMustAgreeWithTheDeclaredType() {
        Operator liar = Operator.of("liar", type("Z B > Z"), Option::some);
        assertThat(liar.operands()).containsExactly(Type.Z, Type.B);
        assertThatThrownBy(() -> liar.apply(Vector.of(Literal.of(1), Literal.TRUE)))
                .hasMessageContaining("liar : Z B > Z gave [1, true]");
    }

    @Test
    void refusesDeclarationsThatCouldNotBeHonoured() {
        assertThatThrownBy(() -> HOST.with(CONCAT)).hasMessageContaining("already has the constant ++");
        assertThatThrownBy(() -> HOST.with(TEXT)).hasMessageContaining("already has the type Text");
        assertThatThrownBy(() -> Operator.of("a.b", type(">"), Option::some)).hasMessageContaining("plain name");
        assertThatThrownBy(() -> Operator.of("f", type("(>) >"), Option::some)).hasMessageContaining("base types");
        assertThatThrownBy(() -> Operator.of("f", type("> a(Z)"), Option::some)).hasMessageContaining("main location");
    }

    @Test
    void withoutOperatorsTheirNamesAreVariables() {
        assertThat(Parser.of(Signature.literalsOnly())
                        .term("[true].if.mul")
                        .get()
                        .freeVariables())
                .containsExactly("if", "mul");
    }

    private static Literal literal(String text) {
        return (Literal) ((TermView.Primitive) term(text).view()).constant();
    }
}
