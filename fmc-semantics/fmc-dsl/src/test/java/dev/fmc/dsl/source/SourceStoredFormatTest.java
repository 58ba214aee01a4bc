package dev.fmc.dsl.source;

import static dev.fmc.dsl.source.SourceTerm.assign;
import static dev.fmc.dsl.source.SourceTerm.ifThenElse;
import static dev.fmc.dsl.source.SourceTerm.lambda;
import static dev.fmc.dsl.source.SourceTerm.let;
import static dev.fmc.dsl.source.SourceTerm.literal;
import static dev.fmc.dsl.source.SourceTerm.lookup;
import static dev.fmc.dsl.source.SourceTerm.nondeterministicSum;
import static dev.fmc.dsl.source.SourceTerm.operation;
import static dev.fmc.dsl.source.SourceTerm.probabilisticSum;
import static dev.fmc.dsl.source.SourceTerm.read;
import static dev.fmc.dsl.source.SourceTerm.variable;
import static dev.fmc.dsl.source.SourceTerm.write;
import static dev.fmc.dsl.source.Sources.HOST;
import static dev.fmc.dsl.source.Sources.JOIN;
import static dev.fmc.dsl.source.Sources.MAX;
import static dev.fmc.dsl.source.Sources.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.BaseType;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.testing.Tables;
import io.vavr.control.Either;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Source text that a release wrote or read opens in every later release. The samples are never edited. */
class SourceStoredFormatTest {
    @ParameterizedTest
    @ValueSource(strings = {"ascii", "unicode", "written"})
    void programsInFormatOneOpen(String sample) {
        Location c = Location.of("c");
        SourceTerm bound =
                operation(Operator.MUL, read(), literal(Literal.of(new BigInteger("-12345678901234567890"))));
        SourceTerm stored = operation(
                Operator.SUB,
                operation(Operator.MOD, variable("a b"), literal(3)),
                operation(Operator.DIV, variable("f").apply(literal(-1)), literal(2)));
        SourceTerm written = operation(Operator.ADD, operation(MAX, lookup(c), literal(0)), literal(1));
        SourceTerm condition = operation(
                Operator.OR,
                operation(
                        Operator.AND,
                        operation(Operator.NOT, literal(true)),
                        operation(Operator.LE, literal(1), literal(2))),
                operation(Operator.EQ, operation(Operator.LT, literal(1), literal(2)), literal(false)));
        SourceTerm call = lambda("_", lambda("in", variable("in")))
                .apply(operation(JOIN, literal(TEXT.literal("\"hi\"")), literal(TEXT.literal(""))));
        SourceTerm sums = nondeterministicSum(probabilisticSum(literal(1), literal(2)), lookup(Location.of("d`\n")));
        SourceTerm expected = let("a b", bound, assign(c, stored, write(written, ifThenElse(condition, call, sums))));
        assertThat(HOST.term(Tables.text("/formats/1/" + sample + ".source"))).isEqualTo(Either.right(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", " \t\u00A0\n"})
    void lineEndsAndAByteOrderMarkDoNotMatter(String lineEnd) {
        String text = Tables.text("/formats/1/written.source");
        assertThat(HOST.term("\uFEFF" + text.replace("\n", lineEnd)).get())
                .isEqualTo(HOST.term(text).get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "unicode"})
    void typesInFormatOneOpen(String sample) {
        SourceType named = SourceType.of(BaseType.of("o")).to(SourceType.of(BaseType.of("x y")));
        SourceType expected = SourceType.ground().to(Programs.Z).to(named.to(Programs.B));
        assertThat(HOST.type(Tables.text("/formats/1/" + sample + ".sourcetype")))
                .isEqualTo(Either.right(expected));
    }
}
