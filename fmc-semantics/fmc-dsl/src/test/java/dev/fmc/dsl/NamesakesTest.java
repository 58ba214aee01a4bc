package dev.fmc.dsl;

import static dev.fmc.core.Carrier.INTEGER;
import static dev.fmc.dsl.Fmc.push;
import static dev.fmc.dsl.Fmc.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaNormalizer;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Phrase;
import dev.fmc.core.Term;
import dev.fmc.reduction.Strategy;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Constants that share a name or a Java value are never taken for one another. */
class NamesakesTest {
    private static final Operator TRUNCATING = Operator.binary("div", INTEGER, INTEGER, INTEGER, BigInteger::divide);
    private static final Operator WRAPPING =
            Operator.binary("+", INTEGER, INTEGER, INTEGER, (a, b) -> a.add(b).mod(BigInteger.valueOf(256)));
    private static final Operator DOUBLING = Operator.unary("scale", INTEGER, INTEGER, n -> n.shiftLeft(1));
    private static final Operator QUADRUPLING = Operator.unary("scale", INTEGER, INTEGER, n -> n.shiftLeft(2));

    @Test
    void aHostsOperatorIsNotTheStandardOneOfItsName() {
        Term host = push(2).push(-7).call(TRUNCATING).build();
        assertMeans(host, "[-3]");
        assertMeans(term("[2].[-7].div"), "[-4]");
        assertDiffer(host, term("[2].[-7].div"));
        assertDiffer(push(200).push(100).call(WRAPPING).build(), term("[200].[100].+"));
    }

    @Test
    void theExplanationSaysWhoseOperatorItIs() {
        assertThat(typed(push(2).push(-7).call(TRUNCATING))
                        .compareInCcc(typed(term("[2].[-7].div")))
                        .get()
                        .message())
                .endsWith("the left has the host's div where the right has div");
    }

    @Test
    void aHostsOperatorAndAStandardOneFoldApartInOneTerm() {
        Term both = push(200).push(100).call(WRAPPING).build().then(term("[200].[100].+"));
        assertMeans(both, "[44].[300]");
        assertDiffer(both, term("[44].[44]"));
    }

    @Test
    void twoOperatorsOfAHostsWithOneNameAndTypeStayEqual() {
        TypedProgram left = typed(term().pop("x").push("x").call(DOUBLING));
        TypedProgram right = typed(term().pop("x").push("x").call(QUADRUPLING));
        assertThat(left.term()).isEqualTo(right.term());
        assertThat(left.program().convertible(right.term()).get()).isTrue();
        assertThat(left.equalInCcc(right).get()).isTrue();
        assertThat(normalForm(left, LambdaNormalizer.standard()))
                .isEqualTo(normalForm(right, LambdaNormalizer.standard()));
    }

    @Test
    void yetEachFoldsWithItsOwnFunction() {
        assertMeans(push(5).call(DOUBLING).push(5).call(QUADRUPLING).build(), "[10].[20]");
    }

    @Test
    void alsoWhenOneFunctionIsCalledOnEach() {
        assertMeans(
                push(term("<f:(Z > Z)>.[5].f"))
                        .pop("g")
                        .push(term().call(DOUBLING))
                        .call("g")
                        .push(term().call(QUADRUPLING))
                        .call("g")
                        .build(),
                "[10].[20]");
    }

    @Test
    void literalsOfTwoTypesWithOneJavaValueDiffer() {
        Carrier<BigInteger> metres = Carrier.of("Metres", BigInteger.class, text -> Option.none(), Object::toString);
        Carrier<Boolean> bits = Carrier.of("Bit", Boolean.class, text -> Option.none(), Object::toString);
        Literal metre = metres.literal(BigInteger.ONE);
        assertThat(Fmc.of(push(metre).build()).convertible(term("[1]")).get()).isFalse();
        Term sum = push(metre).push(1).add().build();
        Term choice = push(0).push(1).push(bits.literal(true)).call(term("if")).build();
        for (Term stuck : List.of(sum, choice)) {
            assertThat(Fmc.of(stuck).withDelta().reducts()).isEmpty();
            assertThat(Fmc.of(stuck).withDelta().normalize().get()).isEqualTo(stuck);
        }
        Operator toInches = Operator.unary("inches", metres, INTEGER, n -> n.multiply(BigInteger.valueOf(39)));
        assertMeans(push(1).push(metre).call(toInches).add().build(), "[40]");
    }

    /** The machine, reduction, the category and both λ-translations all find these results. */
    private static void assertMeans(Term term, String results) {
        Term expected = term(results);
        TypedProgram typed = typed(term);
        Program folding = Fmc.of(term).withDelta();
        assertThat(folding.run().result().get().toTerm()).isEqualTo(expected);
        assertThat(folding.normalize().get()).isEqualTo(expected);
        assertThat(folding.reduce(Strategy.innermost()).target()).isEqualTo(expected);
        assertThat(CccEquality.standard()
                        .withDelta()
                        .equal(typed.typedTerm(), typed(expected).typedTerm())
                        .get())
                .isTrue();
        assertThat(normalForm(typed, LambdaNormalizer.standard().withDelta()))
                .isEqualTo(typed(expected).toLambda().get());
        for (LambdaJudgement there : List.of(typed.toLambda().get(), normalForm(typed, LambdaNormalizer.standard()))) {
            Term back = LambdaTranslation.standard().toFmc(there).get().term();
            assertThat(Fmc.of(back).run().result().get().toTerm()).isEqualTo(expected);
        }
    }

    private static void assertDiffer(Term left, Term right) {
        assertThat(left).isNotEqualTo(right);
        for (Program program :
                List.of(Fmc.of(left), Fmc.of(left).withDelta(), Fmc.of(left).withEta())) {
            assertThat(program.convertible(right).get()).isFalse();
            assertThat(program.infer().get().equalInCcc(typed(right)).get()).isFalse();
            assertThat(program.infer().get().compareOnMachine(typed(right)).get())
                    .isInstanceOf(MachineVerdict.Distinguished.class);
        }
    }

    private static LambdaJudgement normalForm(TypedProgram typed, LambdaNormalizer normalizer) {
        return normalizer.normalize(typed.toLambda().get()).get();
    }

    private static TypedProgram typed(Phrase phrase) {
        return Fmc.of(term().call(phrase).build()).infer().get();
    }
}
