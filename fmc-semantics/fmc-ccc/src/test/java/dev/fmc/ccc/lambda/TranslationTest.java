package dev.fmc.ccc.lambda;

import static dev.fmc.ccc.testing.Examples.judgement;
import static dev.fmc.ccc.testing.Examples.memory;
import static dev.fmc.ccc.testing.Examples.typed;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.CccEquality;
import dev.fmc.ccc.Morphism;
import dev.fmc.ccc.testing.RandomTerms;
import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.reduction.Reducer;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationTest {
    private final LambdaTranslation translation = LambdaTranslation.standard();

    @Test
    void typesAreGatheredByLocation() {
        LambdaType gathered = LambdaType.of(type("B Z rnd(Z) a((> b(B))) > out(Z B)"));
        assertThat(gathered).hasToString("(() -> B) * Z * Z * B -> Z * B");
        assertThat(gathered.toFmc()).isEqualTo(memory("(B Z Z (> B) > Z B)"));
        assertThat(LambdaType.of(MemoryType.empty())).isEqualTo(LambdaType.UNIT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            <x>.<y>.[x].[y]              ; Z B > Z B             ; y: B, x: Z |- (x, y) : Z * B
            rnd<x>.[x].c<y>.[y].+.<z>.[z]c ; rnd(Z) c(Z) > c(Z)  ; c1: Z, rnd1: Z |- + (rnd1, c1) : Z
            <f>.<x>.[x].f.<b>.<a>.[b].[a] ; (Z > Z Z) Z > Z Z    ; x: Z, f: Z -> Z * Z |- let (a, b) = f x in (b, a) : Z * Z
            [1].[2].+.<n>.[n].[n]        ; > Z Z                 ; |- let n = + (1, 2) in (n, n) : Z * Z
            [<x:Z>.[x]].<f:(Z > Z)>.[1].f ; > Z                  ; |- (\\x: Z. x) 1 : Z
            <b>.[1].[2].[b].if           ; B > Z                 ; b: B |- if (1, 2, b) : Z
            7                            ; Z                     ; |- 7 : Z
            """)
    void theLambdaTermIsReadable(String term, String type, String expected) {
        assertThat(translation.toLambda(typed(term, type)).get()).hasToString(expected);
    }

    @Test
    void aCallWithSeveralOutputsIsNotCopied() {
        TypedTerm calls = typed("<f:(Z Z > Z Z)>" + ".f".repeat(300), "(Z Z > Z Z) Z Z > Z Z");
        LambdaJudgement shown = translation.toLambda(calls).get();
        assertThat(shown.term().toString().split("let ", -1)).hasSize(301);
        assertThat(LambdaNormalizer.standard().normalize(shown)).isEqualTo(Either.right(shown));
    }

    @Test
    void freeVariablesFollowTheInputs() {
        Context context = Context.of("x", Type.Z).with("f", type("Z Z > a(Z)"));
        assertThat(translation
                        .toLambda(typed(context, "<y>.[x].[y].f", "Z > a(Z)"))
                        .get())
                .hasToString("y: Z, f: Z * Z -> Z, x: Z |- f (x, y) : Z");
    }

    @Test
    void aLambdaTermPopsItsContextAndPushesItsFactors() {
        assertThat(translation.toFmc(judgement("x: Z, f: Z -> B", "(f x, \\y: Z. - (x, y))")))
                .isEqualTo(Either.right(typed("<f>.<x>.[x].f.[<y>.[x].[y].-]", "(Z > B) Z > B (Z > Z)")));
    }

    @Test
    void lambdaToFmcAndBackIsTheIdentityUpToBetaEta() {
        RandomLambdas random = new RandomLambdas(2);
        for (int trial = 0; trial < 400; trial++) {
            LambdaJudgement term = random.judgement(random.context(), random.type(2), 4);
            LambdaJudgement back =
                    translation.toFmc(term).flatMap(translation::toLambda).get();
            assertThat(back.type()).isEqualTo(term.type());
            assertThat(ReferenceNormalizer.normalForm(back))
                    .as("%s", term)
                    .isEqualTo(ReferenceNormalizer.normalForm(term));
        }
    }

    @Test
    void fmcToLambdaAndBackIsTheIdentityUpToGathering() {
        RandomTerms random = new RandomTerms(3);
        for (int trial = 0; trial < 400; trial++) {
            Context context = trial % 2 == 0 ? Context.empty() : random.context();
            TypedTerm term = random.term(context, Arrow.of(random.object(), random.object()));
            LambdaJudgement there = translation.toLambda(term).get();
            assertThat(LambdaChecker.standard()
                            .in(there.context())
                            .infer(there.term())
                            .map(LambdaJudgement::type))
                    .isEqualTo(Either.right(there.type()));
            assertThat(CccEquality.standard()
                            .equal(
                                    translation.toFmc(there).get(),
                                    Morphism.of(term).gather().typedTerm()))
                    .as("%s", term)
                    .isEqualTo(Either.right(true));
        }
    }

    /** Reduction knows nothing of the translation, so this ties both the translation and folding to the calculus. */
    @Test
    void foldingFindsTheResultThatReductionFinds() {
        RandomTerms random = new RandomTerms(4);
        Arrow results = (Arrow) type("> Z B a(Z)");
        for (int trial = 0; trial < 300; trial++) {
            MemoryType between = random.object();
            TypedTerm term = random.morphism(results.inputs(), between)
                    .then(random.morphism(between, results.outputs()))
                    .typedTerm();
            Term reduct = Reducer.beta().withDelta().normalize(term.term()).get();
            TypedTerm literals = Checker.standard().check(reduct, results).get();
            assertThat(translation
                            .toLambda(term)
                            .flatMap(LambdaNormalizer.standard().withDelta()::normalize))
                    .as("%s", term)
                    .isEqualTo(translation.toLambda(literals));
        }
    }
}
