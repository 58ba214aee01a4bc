package dev.fmc.reduction;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Parser;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The side conditions of each rule, by single steps and by evaluation. */
class RulesTest {
    private static final Reducer BETA = Reducer.beta();
    private static final String OMEGA = "[<x>.[x].x].<x>.[x].x";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [p]a.[a<y>]b.a<x>.x       | [a<y>]b.p
            [p]a.q.a<x>.x             | [p]a.q.a<x>.x
            [p]a.1.a<x>.x             | [p]a.1.a<x>.x
            [y]a.b<y>.a<x>.x.y        | b<z>.y.z
            [<y>].<x>.x.y             | <z>.y
            [*].<i>.[p].i.<x>.x       | p
            [p].<x:Z>.a<y:B>.[x].y    | a<y:B>.[p].y
            <x>.[x]                   | <x>.[x]
            [1].[2].+                 | [1].[2].+
            """)
    void beta(String term, String normal) {
        assertNormalForm(BETA, term(term), term(normal));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a<x>.[q]b.c<y>.[x]a.y     | [q]b.c<y>.y
            a<x>.[x]b.[x]a            | a<x>.[x]b.[x]a
            a<x>.[x]a.x               | a<x>.[x]a.x
            a<x>.q.[x]a               | a<x>.q.[x]a
            a<x>.[x]b                 | a<x>.[x]b
            a<x>.[q]a.[x]a            | a<x>.[q]a.[x]a
            <x>.[x.x]                 | <x>.[x.x]
            <x>.<y>.[y].[x].f         | f
            <x>.<y>.[x].[y].f         | <x>.<y>.[x].[y].f
            <x>.[<y>.[y].x].f         | f
            <x:Z>.[x]                 | *
            """)
    void eta(String term, String normal) {
        assertNormalForm(BETA.withEta(), term(term), term(normal));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [3].[10].-                | [7]
            [0].[1].div               | [0].[1].div
            [true].[1].+              | [true].[1].+
            [1].+                     | [1].+
            [1].[p]a.[2].+            | [1].[p]a.[2].+
            [p]a.[1].a<x>.[2].+       | [3]
            [*].<i>.[i.3].[1].+       | [4]
            [[1].[2].+].[1].+         | [[3]].[1].+
            <x>.[x].[1].+             | <x>.[x].[1].+
            [p].[q].[true].if         | [q]
            [p].[q].[false].if.<k>.k  | p
            [p].[q].[1].if            | [p].[q].[1].if
            [q].[true].if             | [q].[true].if
            """)
    void delta(String term, String normal) {
        assertNormalForm(BETA.withDelta(), term(term), term(normal));
    }

    @Test
    void etaCanMakeADeltaRedex() {
        assertNormalForm(BETA.withEta().withDelta(), term("[1].a<x>.[x]a.[2].+.<y>.[y]out"), term("[3]out"));
    }

    @Test
    void deltaHonoursHostOperators() {
        Operator split = Operator.of("split", type("Z > Z Z"), in -> Option.some(Vector.of(in.get(0), Literal.of(0))));
        Operator seven = Operator.of("seven", type("> Z"), in -> Option.some(Vector.of(Literal.of(7))));
        Operator drop = Operator.of("drop", type("Z >"), in -> Option.some(Vector.empty()));
        Operator broken = Operator.unary("broken", Carrier.INTEGER, Carrier.INTEGER, n -> {
            throw new IllegalStateException("host failure");
        });
        Parser parser = Parser.of(
                Signature.standard().with(split).with(seven).with(drop).with(broken));

        assertNormalForm(
                BETA.withDelta(),
                parser.term("[seven.split].<f>.f.drop.f.broken").get(),
                parser.term("[7].[7].[0].broken").get());
    }

    @Test
    void anArgumentThatIsNotNeededMayLoop() {
        assertNormalForm(BETA, term("[" + OMEGA + "]a.[p].a<x>.q"), term("[p].q"));
        assertNormalForm(BETA.withDelta(), term("[" + OMEGA + "].[p].[[true].<b>.b].if"), term("[p]"));
    }

    @Test
    void aRenamedBinderPrintsAndParsesBack() {
        Term normal = BETA.normalize(term("[y.y1].<x>.<y>.x.y")).get();

        assertThat(term(normal.toString())).isEqualTo(term("<z>.y.y1.z"));
    }

    @Test
    void normalFormsKeepTheNamesOfBinders() {
        assertThat(BETA.normalize(term("[c<old>.[old]out].<f>.f")).get()).hasToString("c<old>.[old]out");
    }

    private static void assertNormalForm(Reducer reducer, Term term, Term normal) {
        assertThat(reducer.normalize(term).get()).isEqualTo(normal);
        assertThat(reducer.reduce(term, Strategy.normalOrder()).target()).isEqualTo(normal);
        assertThat(reducer.convertible(term, normal).get()).isTrue();
    }
}
