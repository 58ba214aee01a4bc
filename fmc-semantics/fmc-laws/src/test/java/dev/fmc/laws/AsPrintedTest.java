package dev.fmc.laws;

import static dev.fmc.dsl.Fmc.memory;
import static dev.fmc.dsl.Fmc.term;
import static dev.fmc.dsl.Fmc.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaError;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaParser;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.MachineEquivalence;
import dev.fmc.dsl.TypedProgram;
import dev.fmc.dsl.source.SourceEncoding;
import dev.fmc.dsl.source.SourceParser;
import dev.fmc.machine.Stuck;
import dev.fmc.machine.denotation.EffectMonad;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.TypeError;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Counterexamples to statements of the paper as they are printed, each beside what holds instead. */
class AsPrintedTest {
    private static final Reducer BETA_ETA = Reducer.beta().withEta();

    @Test
    void etaWithoutXFreshForTheHeadContextFreesAVariable() {
        Term redex = term("a<x>.[x]b.[x]a");
        assertThat(ReductionLaws.keepsScope(any -> Vector.of(term("[x]b")))
                        .test(redex)
                        .isFailing())
                .isTrue();
        assertThat(BETA_ETA.reducts(redex).asJava()).isEmpty();
    }

    @Test
    void betaEtaIsConfluentOnlyUpToPermutation() {
        Term fork = term("[p]a.a<x>.[q]b.[x]a");
        assertThat(ReductionLaws.confluence(BETA_ETA::reducts).test(fork).reason())
                .contains("[q]b.[p]a", "[p]a.[q]b");
        assertThat(ReductionLaws.confluenceUpToPermutation(BETA_ETA::reducts)
                        .test(fork)
                        .isHolding())
                .isTrue();
    }

    @Test
    void etaLosesAType() {
        TypedProgram expanded = typed("<x:(>)>.[x]", "(>) > (Z > Z)");
        assertThat(BETA_ETA.reducts(expanded.term()).asJava()).containsExactly(Term.nil());
        assertThat(TypingLaws.subjectReduction(BETA_ETA::reducts)
                        .test(expanded.typedTerm())
                        .isFailing())
                .isTrue();
    }

    @Test
    void adequacyFailsIfAnEmptyStackIsAStreamOfBottoms() {
        String bottom = "[[<x>.[x].x].<x>.[x].x]";
        assertThat(Fmc.of(term("<x>"))
                        .outcomes(EffectMonad.lifting(), memory(bottom))
                        .halted()
                        .size())
                .isOne();
        assertThat(Fmc.of(term("<x>")).run().stuck().get().reason()).isEqualTo(Stuck.Reason.EMPTY_STACK);
        assertThat(Fmc.of(term("<x>")).outcomes(EffectMonad.lifting()).halted().size())
                .isZero();
    }

    @Test
    void theDenotationDoesNotValidateEtaOnAnEmptyStack() {
        assertThat(Fmc.of(term("<x>.[x]")).outcomes(EffectMonad.lifting()))
                .isNotEqualTo(Fmc.of(Term.nil()).outcomes(EffectMonad.lifting()));
    }

    @Test
    void theVariantOfTheMeasureIsNotAlwaysTheLengthOfARun() {
        TypedProgram branching = typed("[[1].<x>].[*].[true].if.<k>.k", "(>)");
        assertThat(branching.program().run().steps()).isEqualTo(5);
        assertThat(branching.machineSteps().get()).isEqualTo(BigInteger.valueOf(7));
        TypedProgram calling = typed("<f>.f", "(>) >");
        assertThat(calling.program().run(memory("[[1].<x>]")).steps()).isEqualTo(3);
        assertThat(calling.machineSteps().get()).isEqualTo(BigInteger.ONE);
    }

    @Test
    void theLookupOfTheCallByValueTablePushesAFreeVariable() {
        encodes("!c", "c<x>.[x]c.[c]", "c<x>.[x]c.[x]");
    }

    @Test
    void theSumOfTheCallByValueTableDoesNotRunItsBranch() {
        encodes("1 ⊕ 2", "rnd<x>.[[1]].[[2]].[x].if", "rnd<x>.[[1]].[[2]].[x].if.<k>.k");
    }

    @Test
    void theWriteOfTheCallByValueTableCapturesInWhatFollows() {
        encodes("(\\x. write 1; x) 2", "[2].[<x>.[1].<x>.[x]out.[x]].<k>.k", "[2].[<x>.[1].<y>.[y]out.[x]].<k>.k");
        encodes("(\\x. c := 1; x) 2", "[2].[<x>.[1].<x>.c<_>.[x]c.[x]].<k>.k", "[2].[<x>.[1].<y>.c<_>.[y]c.[x]].<k>.k");
    }

    /** The appendix pairs N beneath M and recovers N by π₁, but the π₁ of the body keeps the top. */
    @Test
    void theProjectionsOfTheBodyAreThoseOfTheAppendixSwapped() {
        MemoryType z = MemoryType.of(Type.Z);
        Term pair = term("[1].[2]");
        assertThat(Morphism.keepTop(z, z).term().erase()).isEqualTo(term("<x>.<y>.[x]"));
        assertThat(Fmc.of(pair.then(term("<x>.<y>.[x]"))).run().memory()).isEqualTo(memory("[2]"));
        assertThat(Fmc.of(pair.then(Morphism.keepBottom(z, z).term())).run().memory())
                .isEqualTo(memory("[1]"));
    }

    /** The variable rule pops the last variable first; the translation of a context puts the first on top. */
    @Test
    void contextsCannotBeOrderedBothWays() {
        Term first = term("<y>.<x>.[x]");
        assertThat(Fmc.of(first).check(type("Z B > Z")).getLeft()).matches(TypeError::isDefinite);
        LambdaJudgement variable = lambda("(x: Z, y: B)", "x").get();
        assertThat(LambdaTranslation.standard().toFmc(variable).get().type())
                .isEqualTo(typed(first.toString(), "B Z > Z").type());
    }

    @Test
    void thePremisesOfLambdaApplicationAreSwapped() {
        assertThat(lambda("(m: Z, n: Z -> B)", "m n").isLeft()).isTrue();
        assertThat(lambda("(m: Z -> B, n: Z)", "m n").isRight()).isTrue();
    }

    @Test
    void theTheoryHoldsOnTheMachineOnlyWhereOperatorsAreDefined() {
        TypedProgram discarding = typed("[0].[1].div.<x>", "(>)");
        assertThat(discarding.equalInCcc(typed("*", "(>)")).get()).isTrue();
        assertThat(discarding.program().run().isStuck()).isTrue();
    }

    @Test
    void machineEquivalenceIsCoarserThanTheTheory() {
        TypedProgram twice = typed("<f>.f.f", "(Z > Z) Z > Z");
        TypedProgram once = typed("<f>.f", "(Z > Z) Z > Z");
        MachineEquivalence trials = MachineEquivalence.standard().withTrials(100);
        assertThat(twice.equalInCcc(once).get()).isFalse();
        assertThat(trials.withoutOperators()
                        .test(twice.typedTerm(), once.typedTerm())
                        .get()
                        .isDistinguished())
                .isFalse();
        assertThat(trials.test(twice.typedTerm(), once.typedTerm()).get().isDistinguished())
                .isTrue();
    }

    private static void encodes(String source, String printed, String corrected) {
        var program = SourceParser.standard().term(source).get();
        assertThat(SourceLaws.evaluatesByValue(any -> Either.right(term(printed)))
                        .test(program)
                        .isFailing())
                .isTrue();
        assertThat(SourceLaws.evaluatesByValue(any -> Either.right(term(corrected)))
                        .test(program)
                        .isHolding())
                .isTrue();
        assertThat(SourceEncoding.callByValue().encode(program).get()).isEqualTo(term(corrected));
    }

    private static TypedProgram typed(String term, String type) {
        return Fmc.of(term(term)).check(type(type)).get();
    }

    private static Either<LambdaError, LambdaJudgement> lambda(String context, String term) {
        LambdaParser parser = LambdaParser.standard();
        return LambdaChecker.standard()
                .in(parser.pattern(context).get())
                .infer(parser.term(term).get());
    }
}
