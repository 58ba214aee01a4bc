package dev.fmc.laws;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.core.Limit;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.source.SourceEncoding;
import dev.fmc.laws.judging.Trial;
import dev.fmc.measure.Measure;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import dev.fmc.types.Judgement;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/** The catalogue of the paper's laws. */
public final class Laws {
    private Laws() {}

    /**
     * Every law of this package but the {@link Contracts}, in the order of the paper and then those of scripts, each
     * applied to the library's own implementation. To try them with a host's constants, map {@link Law#withGenerators}
     * over them.
     */
    public static Seq<Law<?>> all() {
        Reducer beta = Reducer.beta();
        return Vector.of(
                SyntaxLaws.compositionIsAMonoid(Term::then),
                SyntaxLaws.compositionCapturesNothing(Term::then),
                SyntaxLaws.substitutionsCompose(),
                SyntaxLaws.termsPrintThenParse(Term::toString),
                SyntaxLaws.typesPrintThenParse(Type::toString),
                MachineLaws.runAgreesWithTrace(),
                MachineLaws.runsCompose(),
                MachineLaws.stepsAreReductions(),
                MachineLaws.reductionKeepsRuns(beta.withEta()::reducts),
                ReductionLaws.keepsScope(beta.withEta()::reducts),
                ReductionLaws.confluence(beta::reducts),
                ReductionLaws.confluenceUpToPermutation(beta.withEta()::reducts),
                ReductionLaws.normalizerAgreesWithSteps(beta::normalize),
                SourceLaws.evaluatesByValue(SourceEncoding.callByValue()::encode),
                SourceLaws.evaluatesByName(SourceEncoding.callByName()::encode),
                SourceLaws.programsPrintThenParse(),
                DenotationLaws.onlyFreeVariablesMatter(),
                DenotationLaws.compositionIsKleisli(),
                DenotationLaws.soundness(),
                DenotationLaws.adequacy(),
                DenotationLaws.validatesReduction(),
                DenotationLaws.stateIsALocation(),
                TypingLaws.checkingIsComplete(Laws::checks),
                TypingLaws.inferenceIsComplete(),
                TypingLaws.subjectReduction(beta::reducts),
                TypingLaws.expansion(),
                TypingLaws.composition(),
                TypingLaws.termination(Laws::checks),
                MeasureLaws.countsMachineSteps(),
                MeasureLaws.monotonicity(),
                MeasureLaws.weakening(),
                MeasureLaws.sequencing(),
                MeasureLaws.substitution(),
                MeasureLaws.permutation(),
                MeasureLaws.decrease(),
                MeasureLaws.strictDecrease(),
                MeasureLaws.strongNormalization(Measure.reductionBound()::collapse),
                CategoryLaws.category(),
                CategoryLaws.premonoidal(),
                CategoryLaws.equations(),
                CategoryLaws.theoryContainsReduction(),
                CategoryLaws.products(Morphism::keepBottom, Morphism::keepTop),
                CategoryLaws.exponents(),
                TranslationLaws.vectors(),
                TranslationLaws.weakening(),
                TranslationLaws.sequencing(),
                TranslationLaws.substitution(),
                TranslationLaws.wellDefinedness(),
                TranslationLaws.functoriality(),
                TranslationLaws.soundness(),
                TranslationLaws.roundTripFromLambda(LambdaTranslation.standard()::toFmc),
                TranslationLaws.roundTripFromFmc(),
                TranslationLaws.lambdaTermsPrintThenParse(),
                EquivalenceLaws.congruence(),
                EquivalenceLaws.containsReduction(beta.withEta()::reducts),
                EquivalenceLaws.containsTheory(),
                EquivalenceLaws.trialsRespectTheory(),
                EquivalenceLaws.cartesianClosed(),
                EquivalenceLaws.equalityIsSound(
                        (left, right) -> Trial.get(CccEquality.standard().equal(left, right))),
                ScriptLaws.scriptsPrintThenParse(),
                ScriptLaws.runAgreesWithTrace(),
                ScriptLaws.checkingKeepsRuns(),
                ScriptLaws.stuckOnlyAsAllowed(),
                ScriptLaws.endsIfItSurelyDoes(),
                ScriptLaws.optimizingKeepsBehavior());
    }

    private static boolean checks(Judgement judgement) {
        return Checker.standard()
                .in(judgement.context())
                .check(judgement.term(), judgement.type())
                .peekLeft(error -> Trial.stopAt(error.limit().filter(reached -> reached.limit() != Limit.SEARCH)))
                .isRight();
    }
}
