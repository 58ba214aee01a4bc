package dev.fmc.ccc.lambda;

import static dev.fmc.ccc.lambda.LambdaTerm.tuple;
import static dev.fmc.ccc.lambda.LambdaTerm.variable;
import static dev.fmc.ccc.testing.Examples.judgement;
import static dev.fmc.ccc.testing.Examples.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LambdaTermTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\x: Z. x               ; \\y: Z. y               ; true
            \\x: Z. x               ; \\x: B. x               ; false
            \\x: Z. y               ; \\y: Z. y               ; false
            \\_: Z. y               ; \\x: Z. y               ; true
            \\(x: Z, x: Z). x       ; \\(_: Z, y: Z). y       ; true
            \\(x: Z, y: Z). x       ; \\(x: Z, y: Z). y       ; false
            let x = x in x          ; let y = x in y          ; true
            let x = x in x          ; let y = y in y          ; false
            (\\x: Z. x, x)          ; (\\y: Z. y, y)          ; false
            """)
    void equalsIsAlphaEquivalence(String left, String right, boolean equal) {
        assertThat(lambda(left).equals(lambda(right))).isEqualTo(equal);
        assertThat(lambda(right).equals(lambda(left))).isEqualTo(equal);
    }

    @Test
    void sharedSubtermsAreComparedInTheScopeOfEachUse() {
        LambdaTerm first = LambdaTerm.lambda("x", LambdaType.Z, doubled("x", "y", "x"));
        assertThat(first.equals(LambdaTerm.lambda("u", LambdaType.Z, doubled("u", "v", "u"))))
                .isTrue();
        assertThat(first.equals(LambdaTerm.lambda("v", LambdaType.Z, doubled("u", "v", "v"))))
                .isFalse();

        LambdaTerm shared = doubled("u", "v", "x");
        LambdaTerm capturing = LambdaTerm.lambda("x", LambdaType.Z, shared);
        LambdaTerm harmless = LambdaTerm.lambda("y", LambdaType.Z, shared);
        assertThat(tuple(capturing, shared, shared, shared).equals(tuple(harmless, shared, shared, shared)))
                .isFalse();
        assertThat(tuple(shared, shared, shared, capturing).equals(tuple(shared, shared, shared, harmless)))
                .isFalse();
    }

    /** A tree of 2^80 leaves, in which the two uses of each subterm stand under different binders. */
    private static LambdaTerm doubled(String first, String second, String leaf) {
        LambdaTerm term = variable(leaf);
        for (int i = 0; i < 80; i++) {
            term = tuple(LambdaTerm.lambda(first, LambdaType.Z, term), LambdaTerm.lambda(second, LambdaType.Z, term));
        }
        return term;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ((1, true), (), 2)                     ; Z * B * Z
            \\p: Z * Z. + p                        ; Z * Z -> Z
            let p = (1, true) in (p, p)            ; Z * B * Z * B
            let (p: Z * Z, b) = (1, 2, true) in b  ; B
            if (not, \\b: B. b, true)              ; B -> B
            \\(). \\f: (Z -> Z) -> Z. f            ; () -> ((Z -> Z) -> Z) -> (Z -> Z) -> Z
            """)
    void theCheckerFindsTheType(String term, String type) {
        assertThat(judgement("", term).type()).hasToString(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (\\x: Z. x, x)      ; UNBOUND_VARIABLE ; the variable x is not bound
            1 2                 ; NOT_A_FUNCTION   ; 1 is applied, but has the type Z
            () 2                ; NOT_A_FUNCTION   ; () is applied, but has the type ()
            + (1, true)         ; WRONG_ARGUMENT   ; the argument (1, true) has the type Z * B, but Z * Z is needed
            if (1, true, true)  ; WRONG_ARGUMENT   ; the argument (1, true, true) has the type Z * B * B, but Z * Z * B is needed
            if (1, true)        ; WRONG_ARGUMENT   ; the argument (1, true) has the type Z * B, but if needs A * A * B, for one factor A
            let (a, b) = 1 in a ; WRONG_PATTERN    ; the pattern does not fit the type Z in let (a, b) = 1 in a
            let () = 1 in 2     ; WRONG_PATTERN    ; the pattern does not fit the type Z in let () = 1 in 2
            \\x. x              ; MISSING_TYPE     ; the variable x needs a type, which only a let may leave out
            if                  ; MISSING_TYPE     ; if needs an argument, from which it takes its type
            """)
    void theCheckerSaysWhatIsWrong(String term, LambdaError.Kind kind, String message) {
        LambdaError error = LambdaChecker.standard().infer(lambda(term)).getLeft();
        assertThat(error.kind()).isEqualTo(kind);
        assertThat(error.message()).isEqualTo(message);
    }

    @Test
    void aContextBindsByPosition() {
        assertThat(judgement("x: Z, y: Z", "x"))
                .isEqualTo(judgement("y: Z, x: Z", "y"))
                .hasSameHashCodeAs(judgement("y: Z, x: Z", "y"))
                .isNotEqualTo(judgement("y: Z, x: Z", "x"));
    }
}
