package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.dsl.Fmc;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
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
