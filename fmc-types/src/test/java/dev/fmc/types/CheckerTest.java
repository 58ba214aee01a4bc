package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Operator;
import dev.fmc.core.Parser;
import dev.fmc.core.Position;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Shapes;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    private final Checker checker = Checker.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnd<x>.[x].c<y>.[y].+.<z>.[z]c           | rnd(Z) c(Z) > c(Z)
            [<x>.[x]out.[x].[1].+].<f>.[0].f.f.f     | > out(Z Z Z) Z
            *                                        | (>)
            7                                        | Z
            <x>.[x]                                  | T1 > T1
            <x>.<y>.[x].[y]                          | T1 T2 > T1 T2
            a<x>.<y>.[x]b                            | T1 a(T2) > b(T2)
            <x:T1>.<y>                               | T1 T2 >
            if                                       | B T1 T1 > T1
            <x>.[x].x                                | (>) > (>)
            <f>.f.f                                  | (>) >
            <f>.<g>.[f.g]                            | (>) (>) > (>)
            <f>.[1].f.not                            | (Z >) B > B
            <f:(Z > Z)>.[f]                          | (Z > Z) > (Z > Z)
            [*].[[1].+].[true].if                    | > (Z > Z)
            [*].<f>.[f].[not].[true].if.[f]          | > (B > B) (>)
            [[*]].<g>.g.<f>.f.g.[not].[true].if      | B > B (B > B)
            [[1]].<f>.[f].<g>.g.[g].[[1].+.[1]].[true].if | > Z (Z > Z Z)
            """)
    void infersTheLeastType(String term, String type) {
        assertThat(checker.infer(term(term)).map(TypedTerm::type)).isEqualTo(Either.right(type(type)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *                     | Z B > B Z            | true
            *                     | Z B > Z B            | false
            <x:(>)>.[x]           | (>) > (Z > Z)        | true
            *                     | (>) > (Z > Z)        | false
            <x>.[x]               | (Z > Z) > (>)        | false
            <f>.f.f               | (> Z) > Z Z          | true
            <f>.f.f               | (Z >) Z Z >          | true
            <f>.f.f               | (Z >) Z >            | false
            [*].<f>.[f].[f]       | > (Z > Z) (B > B)    | true
            [*].<f:(Z > Z)>.[f]   | > (B > B)            | false
            [<f>.f].<t>.[[1]a].t  | > a(Z)               | true
            [*].[*].[true].if     | > (a(Z) > a(Z))      | true
            1                     | > Z                  | false
            [1]                   | Z                    | false
            """)
    void decidesWhetherATermHasAType(String term, String type, boolean holds) {
        assertThat(checker.check(term(term), type(type)).bimap(TypeError::isDefinite, TypedTerm::type))
                .isEqualTo(holds ? Either.right(type(type)) : Either.left(true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[<x>.[x].x].<x>.[x].x",
                "[<x>.[x].x].<y>.[y].<x>.[x].x",
                "<f>.[f].[f.[1]].[true].if",
                "<f>.[f.f].[[1]].[true].if",
                "<x>.x.[x].not"
            })
    void refutesWithLittleWork(String term) {
        Checker hurried = checker.within(Limits.defaults().withWork(20_000));
        assertThat(hurried.infer(term(term)).mapLeft(TypeError::isDefinite)).isEqualTo(Either.left(true));
    }

    @Test
    void keepsTheAnnotationsThatAreGivenAndAddsTheRest() {
        assertThat(checker.infer(term("[*].<f:(Z > Z)>.<x>.[x].f")).get().term())
                .isEqualTo(term("[*].<f:(Z > Z)>.<x:Z>.[x].f"));
    }

    @Test
    void typesOpenTermsInTheirContext() {
        Context context = Context.of("f", type("Z > out(Z) Z")).with("t", type("T1"));
        TypedTerm typed = checker.in(context).infer(term("f.f.f.a<y>.[y].[t]")).get();
        assertThat(typed.type()).isEqualTo(type("Z a(T2) > out(Z Z Z) Z T2 T1"));
        assertThat(typed.context()).isEqualTo(context);
        assertThat(checker.in(context).infer(term("t")).get()).hasToString("f:(Z > out(Z) Z), t:T1 |- t : T1");
    }

    @Test
    void honoursAHostsConstants() {
        Carrier<String> text = Carrier.of("Text", String.class, Option::some, s -> s);
        Operator concat = Operator.binary("++", text, text, text, String::concat);
        Parser parser = Parser.of(Signature.standard().with(text).with(concat));
        assertThat(checker.infer(parser.term("<x>.[x].[Text\"a\"].++").get())
                        .get()
                        .type())
                .isEqualTo(type("Text > Text"));
        assertThat(checker.infer(parser.term("[1].++").get()).getLeft().expected())
                .contains(type("Text"));
    }

    @Test
    void anUndeterminedErrorNamesTheBinderToAnnotate() {
        Checker impatient = checker.within(Limits.defaults().withSearch(0));
        TypeError error = impatient.infer(term("<x>.<f>.[1].f.not")).getLeft();
        assertThat(error.isDefinite()).isFalse();
        assertThat(error.limit().map(LimitExceeded::limit)).contains(Limit.SEARCH);
        assertThat(error.variable()).contains("f");
        assertThat(error.position()).isEqualTo(Position.of(1));
        assertThat(impatient.infer(term("<x>.<f:(Z > B)>.[1].f.not")).isRight()).isTrue();
    }

    @Test
    void anUnknownFunctionMayActOnAnyOfManyLocations() {
        Term term = term("<f>." + Shapes.manyLocations(60) + ".[1]a3.f.a3<b>.[b].not");
        assertThat(checker.infer(term).get().type()).isEqualTo(type("(a3(Z) >) a3(B) > B"));
    }

    @Test
    void typedTermsAreValues() {
        TypedTerm typed = checker.infer(term("<x>.[x].not")).get();
        assertThat(checker.check(term("<y:B>.[y].not"), type("B > B")).get())
                .isEqualTo(typed)
                .hasSameHashCodeAs(typed);
        assertThat(checker.check(typed.term(), type("B Z > Z B")).get()).isNotEqualTo(typed);
        assertThat(checker.in(Context.of("y", Type.Z)).infer(typed.term()).get())
                .isNotEqualTo(typed);
    }
}
