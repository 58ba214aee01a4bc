package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.dsl.Fmc;
import dev.fmc.laws.judging.Trial;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractsTest {
    @Test
    void normalisingIsACorrectPass() {
        Contracts.correctPass(term -> Fmc.of(term).withDelta().normalize().get())
                .withTries(Effort.tries(200, 5_000))
                .withSeed(Effort.SEED)
                .verify();
    }

    /** Each row is one rewrite, and whether it keeps types, behaviour and meaning. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2].[3].+            | > Z           | [5]            | true  | true  | true
            [2].[3].-            | > Z           | [-1]           | true  | false | false
            [n].[0].+            | > Z           | [n]            | true  | true  | false
            [n]                  | > Z           | [0]            | true  | false | false
            n                    | Z             | 0              | true  | false | false
            <x:(>)>.[x]          | (>) > (Z > Z) | *              | false | true  | false
            [0].[1].div.<_>.[1]  | > Z           | [1]            | true  | true  | true
            [1]                  | > Z           | [0].[1].div.<_>.[1] | true | false | true
            [[1].+]              | > (Z > Z)     | [[2].+]        | true  | false | false
            [1]a                 | > a(Z)        | [1]b           | false | false | false
            """)
    void eachClauseJudgesItsOwnPart(
            String before, String type, String after, boolean types, boolean behaviour, boolean meaning) {
        TypedTerm sample = Fmc.of(term(before))
                .in(Context.of("n", Fmc.Z))
                .check(type(type))
                .get()
                .typedTerm();
        Function<Function<UnaryOperator<Term>, Law<TypedTerm>>, Boolean> keeps =
                contract -> !contract.apply(any -> term(after)).test(sample).isFailing();
        assertThat(keeps.apply(Contracts::keepsTypes)).isEqualTo(types);
        assertThat(keeps.apply(Contracts::keepsBehavior)).isEqualTo(behaviour);
        assertThat(keeps.apply(Contracts::keepsMeaning)).isEqualTo(meaning);
        assertThat(keeps.apply(Contracts::correctPass)).isEqualTo(types && behaviour && meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0].[9].div.<u:Z>.[2]   | [2]                   | false
            [[0].[9].mod.<u:Z>]     | [*]                   | false
            <x:Z>.[x].[x].div       | <x:Z>.[1]             | false
            [0].[9].div.<u:Z>.[2]   | [0].[1].mod           | true
            [3].[9].div.<u:Z>.[2]   | [2]                   | true
            """)
    void aFailureMustBeKept(String before, String after, boolean kept) {
        TypedTerm sample = Fmc.of(term(before)).infer().get().typedTerm();

        Verdict verdict = Contracts.keepsFailures(any -> term(after)).test(sample);
        assertThat(verdict.isHolding()).as(verdict.reason()).isEqualTo(kept);
        assertThat(verdict.isFailing()).isNotEqualTo(kept);
    }

    @Test
    void onlyAFailureOfMeaningAlonePointsToBehavior() {
        TypedTerm sample = Fmc.of(term("[0].+")).infer().get().typedTerm();

        assertThat(Contracts.correctPass(any -> term("*")).test(sample).reason())
                .contains("knows no arithmetic", "Contracts.keepsBehavior");
        Verdict wrong = Contracts.keepsMeaning(any -> term("[1].+")).test(sample);
        assertThat(wrong.isFailing()).isTrue();
        assertThat(wrong.reason()).doesNotContain("arithmetic");
    }

    @Test
    void aPassThatChangesLittlePassesWithAWarning() {
        LawReport<TypedTerm> idle =
                Contracts.correctPass(term -> term).withTries(50).check();
        assertThat(idle.isPassed()).isTrue();
        assertThat(idle.changed()).containsExactly(0L);
        assertThat(idle.message()).contains("The pass changed 0 of the samples.\nWarning: the pass changed no sample");

        UnaryOperator<Term> padding = term -> term.then(term("[1].<x:Z>"));
        AtomicInteger seen = new AtomicInteger();
        LawReport<TypedTerm> rare = Contracts.correctPass(
                        term -> seen.getAndIncrement() == 0 ? padding.apply(term) : term)
                .withTries(50)
                .check();
        assertThat(rare.changed()).containsExactly(1L);
        assertThat(rare.warning().get()).contains("few samples");

        LawReport<TypedTerm> busy = Contracts.keepsTypes(padding).withTries(50).check();
        assertThat(busy.changed()).containsExactly(50L);
        assertThat(busy.warning()).isEmpty();
        assertThat(SyntaxLaws.substitutionsCompose().withTries(5).check().changed())
                .isEmpty();
    }

    @Test
    void aPassIsGivenWhatTheGeneratorsAreSetTo() {
        Generators set = Generators.standard()
                .withMaxSize(30)
                .withMaxDepth(2)
                .withLocations(Location.MAIN, Location.OUT)
                .withLiterals(Literal.of(7));
        List<Term> given = Draws.draw(
                        Contracts.keepsTypes(term -> term).withGenerators(set).samples(), 100)
                .stream()
                .map(TypedTerm::term)
                .toList();

        assertThat(given).allMatch(term -> term.size() <= 30 && Draws.depth(term) <= 2);
        assertThat(given.stream().flatMap(term -> term.locations().toJavaStream()))
                .containsOnly(Location.MAIN, Location.OUT);
        assertThat(given.stream()
                        .flatMap(term -> Trial.constantsOf(term).stream())
                        .filter(Literal.class::isInstance))
                .containsOnly(Literal.of(7), Literal.TRUE, Literal.FALSE);
    }

    @Test
    void everySettingGivesAPassSamples() {
        Generators standard = Generators.standard();
        for (Generators set : List.of(
                standard.withSignature(Signature.extended()),
                standard.withSignature(Signature.literalsOnly()),
                standard.withoutConstants(),
                standard.withoutConstants().withLiterals(Literal.of(0)),
                standard.withFragment(Fragment.LAMBDA),
                standard.withLocations(Location.IN, Location.OUT),
                standard.withMaxSize(0),
                standard.withMaxDepth(0),
                Hosts.GENERATORS)) {
            Contracts.keepsTypes(Term::erase).withGenerators(set).withTries(30).verify();
        }
    }

    @Test
    void functionsThatReturnFunctionsAreFollowedToTheEnd() {
        Function<String, Term> curried = last -> term("<x:Z>.[".repeat(40) + last + "]".repeat(40));
        TypedTerm sample = Fmc.of(curried.apply("1")).infer().get().typedTerm();
        assertThat(Contracts.keepsBehavior(any -> curried.apply("2"))
                        .test(sample)
                        .isFailing())
                .isTrue();
        TypedTerm same = Fmc.of(curried.apply("[1].[1].+")).infer().get().typedTerm();
        assertThat(Contracts.keepsBehavior(any -> curried.apply("[2]"))
                        .test(same)
                        .isHolding())
                .isTrue();
    }

    @Test
    void soundOperatorsPassEvenWithoutLiterals() {
        Contracts.operatorsAgreeWithTypes(Hosts.SIGNATURE).withTries(200).verify();
    }

    @Test
    void aResultOfTheWrongTypeIsCaught() {
        Operator sign = Operator.of(
                "sign",
                type("Z > Z"),
                in -> Option.some(Vector.of(in.head().equals(Literal.of(-1)) ? Literal.FALSE : Literal.of(1))));
        assertThat(failure(sign)).contains("\"[-1].sign\"", "the operator sign : Z > Z gave [false]");
    }

    @Test
    void anExceptionIsCaught() {
        Operator narrow =
                Operator.unary("narrow", Carrier.INTEGER, Carrier.INTEGER, n -> BigInteger.valueOf(n.intValueExact()));
        assertThat(failure(narrow)).contains(".narrow\"", "ArithmeticException");
        Operator first = Operator.unary("first", Hosts.TEXT, Hosts.TEXT, text -> text.substring(0, 1));
        assertThat(failure(first, Hosts.TEXT.literal("abc"), Hosts.TEXT.literal("")))
                .contains("StringIndexOutOfBounds");
    }

    @Test
    void anOperatorThatIsNoFunctionIsCaught() {
        AtomicLong clock = new AtomicLong();
        Operator now =
                Operator.of("now", type("> Z"), in -> Option.some(Vector.of(Literal.of(clock.incrementAndGet()))));
        assertThat(failure(now)).contains("\"now\"", "and the next is");
    }

    @Test
    void anOperatorThatCannotBeTestedIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Contracts.operatorsAgreeWithTypes(
                        Signature.standard().with(Hosts.TEXT).with(Hosts.JOIN)))
                .withMessageContaining("gives a Text for the operator join");
        assertThatIllegalArgumentException().isThrownBy(() -> Contracts.operatorsAgreeWithTypes(Signature.standard()));
    }

    private static String failure(Operator operator, Literal... literals) {
        LawReport<Term> report = Contracts.operatorsAgreeWithTypes(
                        Signature.standard().with(Hosts.TEXT).with(operator), literals)
                .check();
        assertThat(report.counterexample().get().size()).isLessThanOrEqualTo(10);
        return report.message();
    }

    @Test
    void aPassThatAddsALoopDoesNotKeepBehavior() {
        Term loop = Fmc.term("[<x>.[x].x].<x>.[x].x");
        LawReport<TypedTerm> report =
                Contracts.keepsBehavior(term -> term.size() > 15 ? loop : term).check();
        assertThat(report.verdict().get().reason()).contains("halts, but", "work limit");
        assertThat(MachineLaws.reductionKeepsRuns(term -> Vector.of(loop))
                        .test(Term.nil())
                        .isFailing())
                .isTrue();
    }

    @Test
    void aVariableNamedLikeTheWildcardIsGivenValues() {
        TypedTerm sample = Fmc.of(Fmc.push("_").build())
                .in(Context.of("_", Fmc.Z))
                .infer()
                .get()
                .typedTerm();
        assertThat(Contracts.keepsBehavior(term -> term.then(Fmc.term("[0].+")))
                        .test(sample)
                        .isHolding())
                .isTrue();
    }
}
