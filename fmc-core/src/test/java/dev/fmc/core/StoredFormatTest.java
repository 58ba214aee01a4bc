package dev.fmc.core;

import static dev.fmc.core.Type.B;
import static dev.fmc.core.Type.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.testing.Tables;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that a release wrote or read opens in every later release. The samples are never edited. */
class StoredFormatTest {
    private static final Carrier<String> TEXT =
            Carrier.of("Text", String.class, Option::some, text -> text).withWord("blank", "");
    private static final Operator CONCAT = Operator.binary("++", TEXT, TEXT, TEXT, String::concat);
    private static final Parser PARSER =
            Parser.of(Signature.standard().with(TEXT).with(CONCAT));

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "unicode", "written"})
    void termsInFormatOneOpen(String sample) {
        Type function = Arrow.empty()
                .pops(Z)
                .pops(Location.of("a"), Arrow.empty().pops(Z).pushes(B))
                .pushes(Location.OUT, Z, B)
                .pushes(BaseType.of("T"));
        Term expected = TermBuilder.empty()
                .pop(Location.RND, "x", Z)
                .push("x")
                .push(Literal.of(new BigInteger("-12345678901234567890")))
                .add()
                .push(Location.of("c"), Term.nil())
                .pop("_")
                .pop("f", function)
                .push(true)
                .push(false)
                .call(Conditional.IF)
                .call("f")
                .call("y")
                .call("mul")
                .mul()
                .pop(Location.of("a b"), "z")
                .push(TEXT.literal("\"hi\""))
                .push(TEXT.literal(""))
                .call(CONCAT)
                .build();
        assertThat(PARSER.term(Tables.text("/formats/1/" + sample + ".fmc"))).isEqualTo(Either.right(expected));
    }

    @Test
    void typesInFormatOneOpen() {
        Type expected = Arrow.empty()
                .pops(Z, Arrow.empty())
                .pops(Location.RND, Z, B)
                .pops(Location.of("A"), Arrow.empty().pushes(Z))
                .pushes(Location.of("c"), BaseType.of("x y"))
                .pushes(Arrow.empty().pops(Z));
        assertThat(PARSER.type(Tables.text("/formats/1/type.fmc"))).isEqualTo(Either.right(expected));
    }

    /** A new constant would change the meaning of a stored free variable with its name. */
    @Test
    void theStandardSignatureIsFixed() {
        assertThat(Signature.standard().constants().mkString(" "))
                .isEqualTo("true false if + - mul div mod eq lt le not and or");
    }
}
