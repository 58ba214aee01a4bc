package dev.fmc.ccc.lambda;

import static dev.fmc.ccc.testing.Examples.judgement;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.Vector;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LambdaNormalizerTest {
    private final LambdaNormalizer normalizer = LambdaNormalizer.standard();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            y: Z             ; (\\x: Z. \\y: Z. x) y        ; y: Z |- \\y1: Z. y : Z -> Z
            f: Z -> Z        ; f                            ; f: Z -> Z |- \\x: Z. f x : Z -> Z
            p: Z * B         ; p                            ; p1: Z, p2: B |- (p1, p2) : Z * B
            f: Z -> ()       ; (f, f 1)                     ; f: Z -> () |- \\x: Z. () : Z -> ()
            f: Z -> Z        ; \\y: Z. (f 1, f 1, f y)      ; f: Z -> Z |- let x = f 1 in \\y: Z. (x, x, f y) : Z -> Z * Z * Z
            x: Z             ; (\\a: Z. x, \\b: Z. x)       ; x: Z |- let f = \\a: Z. x in (f, f) : (Z -> Z) * (Z -> Z)
            """)
    void normalFormsAreLongAndShare(String context, String term, String expected) {
        assertThat(normalizer.normalize(judgement(context, term)).get()).hasToString(expected);
    }

    @Test
    void aNormalFormIsEqualToItsTermAndIsItsOwn() {
        RandomLambdas random = new RandomLambdas(5);
        for (int trial = 0; trial < 400; trial++) {
            LambdaJudgement term = random.judgement(random.context(), random.type(2), 5);
            LambdaJudgement normal = normalizer.normalize(term).get();
            assertThat(ReferenceNormalizer.normalForm(normal))
                    .as("%s", term)
                    .isEqualTo(ReferenceNormalizer.normalForm(term));
            assertThat(normalizer.normalize(normal)).as("%s", term).isEqualTo(Either.right(normal));
            assertThat(normalizer.equal(term, normal)).as("%s", term).isEqualTo(Either.right(true));
        }
    }

    @Test
    void equalityAndNormalFormsAgreeWithTheReference() {
        RandomLambdas random = new RandomLambdas(6);
        int[] pairs = new int[2];
        for (int trial = 0; trial < 60; trial++) {
            LambdaPattern context = random.context();
            LambdaType type = random.type(1);
            Vector<LambdaJudgement> terms = Vector.fill(10, () -> random.judgement(context, type, 3));
            Vector<String> reference = terms.map(ReferenceNormalizer::normalForm);
            Vector<LambdaJudgement> normal =
                    terms.map(term -> normalizer.normalize(term).get());
            for (int i = 0; i < terms.size(); i++) {
                for (int j = 0; j < i; j++) {
                    boolean equal = reference.get(i).equals(reference.get(j));
                    assertThat(normalizer.equal(terms.get(i), terms.get(j))).isEqualTo(Either.right(equal));
                    assertThat(normal.get(i).equals(normal.get(j))).isEqualTo(equal);
                    pairs[equal ? 1 : 0]++;
                }
            }
        }
        assertThat(Math.min(pairs[0], pairs[1])).as("pairs of the rarer kind").isGreaterThan(300);
    }

    @Test
    void judgementsOfDifferentTypesAreNotCompared() {
        assertThat(normalizer.equal(judgement("x: Z", "x"), judgement("", "1")).getLeft())
                .hasToString("the types differ: Z -> Z and () -> Z");
    }
}
