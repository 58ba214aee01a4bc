package dev.fmc.laws.planted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.Arrow;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Literal;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Term;
import dev.fmc.dsl.source.SourceEncoding;
import dev.fmc.dsl.source.SourceTerm;
import dev.fmc.laws.CategoryLaws;
import dev.fmc.laws.Contracts;
import dev.fmc.laws.EquivalenceLaws;
import dev.fmc.laws.Generators;
import dev.fmc.laws.Law;
import dev.fmc.laws.LawReport;
import dev.fmc.laws.MachineLaws;
import dev.fmc.laws.MeasureLaws;
import dev.fmc.laws.ReductionLaws;
import dev.fmc.laws.SourceLaws;
import dev.fmc.laws.SyntaxLaws;
import dev.fmc.laws.TranslationLaws;
import dev.fmc.laws.TypingLaws;
import dev.fmc.laws.Verdict;
import dev.fmc.laws.planted.Rewriter.Fault;
import dev.fmc.measure.Measure;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import dev.fmc.types.Judgement;
import dev.fmc.types.TypedTerm;
import io.vavr.Tuple;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each bug is caught within 1,000 tries on ten seeds out of ten, and shrunk to at most ten actions. */
class PlantedBugsTest {
    record Bug(String name, Law<?> law) {}

    static List<Bug> bugs() {
        return List.of(
                in(Fault.CAPTURE_IN_COMPOSITION, faulty -> SyntaxLaws.compositionCapturesNothing(faulty::compose)),
                in(Fault.CAPTURE_IN_SUBSTITUTION, faulty -> TypingLaws.subjectReduction(faulty::beta)),
                in(Fault.CAPTURE_BY_THE_HEAD_CONTEXT, faulty -> TypingLaws.subjectReduction(faulty::beta)),
                in(Fault.SUBSTITUTION_IGNORES_SHADOWING, faulty -> TypingLaws.subjectReduction(faulty::beta)),
                in(Fault.BETA_THROUGH_A_VARIABLE, faulty -> TypingLaws.subjectReduction(faulty::beta)),
                in(Fault.BETA_THROUGH_THE_SAME_LOCATION, faulty -> ReductionLaws.confluence(faulty::beta)),
                in(Fault.ETA_WITH_X_FREE_IN_THE_REST, faulty -> ReductionLaws.keepsScope(faulty::betaEta)),
                in(Fault.ETA_WITH_X_FREE_IN_THE_HEAD_CONTEXT, faulty -> ReductionLaws.keepsScope(faulty::betaEta)),
                in(
                        Fault.ETA_WITH_X_BOUND_IN_THE_HEAD_CONTEXT,
                        faulty -> EquivalenceLaws.containsReduction(faulty::betaEta)),
                in(Fault.ETA_THROUGH_THE_SAME_LOCATION, faulty -> MachineLaws.reductionKeepsRuns(faulty::betaEta)),
                in(Fault.ETA_THROUGH_A_VARIABLE, faulty -> EquivalenceLaws.containsReduction(faulty::betaEta)),
                new Bug(
                        "a checker that reverses input vectors",
                        TypingLaws.checkingIsComplete(PlantedBugsTest::checksReversed)),
                new Bug(
                        "reversed input vectors, seen by the machine",
                        TypingLaws.termination(PlantedBugsTest::checksReversed)),
                new Bug(
                        "a measure that omits the collapse",
                        MeasureLaws.strongNormalization(Measure.machineSteps()::collapse)),
                new Bug("swapped projections", CategoryLaws.products(Morphism::keepTop, Morphism::keepBottom)),
                new Bug(
                        "a translation that reverses the context",
                        TranslationLaws.roundTripFromLambda(PlantedBugsTest::toFmcReversed)),
                new Bug(
                        "a printer that does not quote",
                        SyntaxLaws.termsPrintThenParse(term -> term.toString().replace("`", ""))),
                new Bug(
                        "a normaliser that applies eta",
                        ReductionLaws.normalizerAgreesWithSteps(Reducer.beta().withEta()::normalize)),
                new Bug(
                        "call by name in place of call by value",
                        SourceLaws.evaluatesByValue(SourceEncoding.callByName()::encode)),
                new Bug(
                        "an equality that takes false for true",
                        EquivalenceLaws.equalityIsSound(PlantedBugsTest::equalButForLiterals)),
                new Bug(
                        "a pass that applies eta",
                        Contracts.keepsTypes(
                                term -> Reducer.beta().withEta().normalize(term).get())),
                new Bug(
                        "a pass that takes lt for le",
                        Contracts.keepsMeaning(everywhere(act ->
                                act.equals(new Act.Primitive(Operator.LE)) ? new Act.Primitive(Operator.LT) : act))));
    }

    @TestFactory
    Iterable<DynamicTest> isCaughtAndShrunk() {
        return bugs().map(bug -> dynamicTest(bug.name(), () -> {
                    for (long seed = 0; seed < 10; seed++) {
                        LawReport<?> report =
                                bug.law().withTries(1_000).withSeed(seed).check();
                        assertThat(report.counterexample()
                                        .map(PlantedBugsTest::size)
                                        .toJavaOptional())
                                .as(report.message())
                                .hasValueSatisfying(size ->
                                        assertThat(size).as(report.message()).isLessThanOrEqualTo(10));
                    }
                }))
                .asJava();
    }

    /** So it is the fault that is caught, and nothing else in the rewriter. */
    @Test
    void withoutAFaultTheRewriterIsTheLibrarys() {
        Rewriter sound = new Rewriter(Fault.NONE);
        SyntaxLaws.compositionCapturesNothing(sound::compose).withTries(300).verify();
        Law.of(
                        "the reducts are the library's",
                        Generators::terms,
                        term -> Verdict.of(
                                HashSet.ofAll(sound.betaEta(term))
                                        .equals(HashSet.ofAll(
                                                Reducer.beta().withEta().reducts(term))),
                                () -> "they are " + sound.betaEta(term)))
                .verify();
    }

    /** The actions of all the terms in a sample; for a λ-term or a source program, its subterms. */
    static long size(Object sample) {
        if (sample instanceof Tuple tuple) {
            return tuple.toSeq().map(PlantedBugsTest::size).sum().longValue();
        } else if (sample instanceof LambdaJudgement judgement) {
            return judgement.term().size();
        } else if (sample instanceof SourceTerm program) {
            return program.size();
        }
        return (sample instanceof TypedTerm typed ? typed.term() : (Term) sample).size();
    }

    private static Bug in(Fault fault, Function<Rewriter, Law<?>> law) {
        return new Bug(fault.name(), law.apply(new Rewriter(fault)));
    }

    private static boolean checksReversed(Judgement judgement) {
        Arrow type = (Arrow) judgement.type();
        MemoryType reversed = type.inputs()
                .stacks()
                .foldLeft(
                        MemoryType.empty(),
                        (memory, stack) -> memory.pushAll(stack._1(), stack._2().reverse()));
        return Checker.standard()
                .in(judgement.context())
                .check(judgement.term(), Arrow.of(reversed, type.outputs()))
                .isRight();
    }

    private static Either<LimitExceeded, TypedTerm> toFmcReversed(LambdaJudgement judgement) {
        LambdaPattern context = judgement.context();
        LambdaPattern reversed = LambdaPattern.tuple(context.names()
                .zipWith(context.types(), (name, type) -> LambdaPattern.of(name, type.get()))
                .reverse());
        return LambdaTranslation.standard()
                .toFmc(LambdaChecker.standard()
                        .in(reversed)
                        .infer(judgement.term())
                        .get());
    }

    private static boolean equalButForLiterals(TypedTerm left, TypedTerm right) {
        UnaryOperator<Term> blur =
                everywhere(act -> act.equals(new Act.Primitive(Literal.FALSE)) ? new Act.Primitive(Literal.TRUE) : act);
        Function<TypedTerm, TypedTerm> blurred = typed ->
                Checker.standard().check(blur.apply(typed.term()), typed.type()).get();
        return CccEquality.standard()
                .equal(blurred.apply(left), blurred.apply(right))
                .get();
    }

    private static UnaryOperator<Term> everywhere(UnaryOperator<Act> change) {
        return term -> Act.toTerm(map(Act.of(term), change));
    }

    private static List<Act> map(List<Act> term, UnaryOperator<Act> change) {
        return term.map(act -> act instanceof Act.Push push
                ? new Act.Push(push.location(), map(push.argument(), change))
                : change.apply(act));
    }
}
