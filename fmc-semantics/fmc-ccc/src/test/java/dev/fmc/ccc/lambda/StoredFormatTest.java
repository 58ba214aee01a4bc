package dev.fmc.ccc.lambda;

import static dev.fmc.ccc.lambda.LambdaTerm.constant;
import static dev.fmc.ccc.lambda.LambdaTerm.literal;
import static dev.fmc.ccc.lambda.LambdaTerm.tuple;
import static dev.fmc.ccc.lambda.LambdaTerm.variable;
import static dev.fmc.ccc.lambda.LambdaType.B;
import static dev.fmc.ccc.lambda.LambdaType.UNIT;
import static dev.fmc.ccc.lambda.LambdaType.Z;
import static dev.fmc.ccc.lambda.LambdaType.product;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.BaseType;
import dev.fmc.core.Carrier;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.testing.Tables;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** λ-text that a release wrote or read opens in every later release. The samples are never edited. */
class StoredFormatTest {
    private static final Carrier<String> NOTE = Carrier.of("Note", String.class, Option::some, note -> note);
    private static final Operator IN = Operator.unary("in", NOTE, NOTE, String::strip);

    private final LambdaParser parser =
            LambdaParser.of(Signature.standard().with(NOTE).with(IN));

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "unicode", "written"})
    void termsInFormatOneOpen(String sample) {
        LambdaPattern parameters = LambdaPattern.tuple(
                LambdaPattern.of("f", product(Z, B).to(product(Z, Z))), LambdaPattern.of("_", UNIT.to(Z)));
        LambdaPattern results = LambdaPattern.tuple(LambdaPattern.of("a b"), LambdaPattern.of("n", Z));
        LambdaTerm call = variable("f")
                .apply(tuple(constant(Literal.of(new BigInteger("-12345678901234567890"))), constant(Literal.TRUE)));
        LambdaTerm product = constant(Operator.MUL).apply(tuple(variable("a b"), variable("mul")));
        LambdaTerm body = tuple(
                constant(Conditional.IF).apply(tuple(product, variable("n"), constant(Literal.FALSE))),
                LambdaTerm.lambda(LambdaPattern.empty(), constant(Operator.SUB))
                        .apply(tuple())
                        .apply(literal(-1)),
                constant(IN).apply(constant(NOTE.literal("\"hi\""))),
                variable("let"));
        assertThat(parser.term(Tables.text("/formats/1/" + sample + ".lambda")))
                .isEqualTo(Either.right(LambdaTerm.lambda(parameters, LambdaTerm.let(results, call, body))));
    }

    @Test
    void patternsAndTypesInFormatOneOpen() {
        LambdaType type =
                product(Z.to(B), LambdaType.of(BaseType.of("x y"))).to(UNIT.to(LambdaType.of(BaseType.of("ℤ"))));
        assertThat(parser.type(Tables.text("/formats/1/type.lambda"))).isEqualTo(Either.right(type));
        assertThat(parser.pattern(Tables.text("/formats/1/pattern.lambda")))
                .isEqualTo(Either.right(LambdaPattern.tuple(
                        LambdaPattern.of("p", product(Z, B)), LambdaPattern.of("_"), LambdaPattern.of("if"))));
    }
}
