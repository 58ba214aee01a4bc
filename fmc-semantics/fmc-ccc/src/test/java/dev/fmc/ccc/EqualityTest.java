package dev.fmc.ccc;

import static dev.fmc.ccc.testing.Examples.lambda;
import static dev.fmc.ccc.testing.Examples.typed;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EqualityTest {
    private final CccEquality equality = CccEquality.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set(c).get(c) | <x>.[x].set(c).[x] | get(c).swap.set(c)    | Z c(Z) > Z c(Z)
            set(c).set(c) | <_>.set(c)         | set(c).<_>            | Z Z c(Z) > c(Z)
            get(c).set(c) | *                  | [0].set(c)            | c(Z) > c(Z)
            get(c).get(c) | get(c).<x>.[x].[x] | get(c).[0]            | c(Z) > Z Z c(Z)
            set(c).set(d) | swap.set(d).set(c) | set(d).set(c)         | Z Z c(Z) d(Z) > c(Z) d(Z)
            get(c).get(d) | get(d).get(c).swap | get(d).get(c)         | c(Z) d(Z) > Z Z c(Z) d(Z)
            set(c).get(d) | get(d).swap.set(c) | get(d).set(c)         | Z c(Z) d(Z) > Z c(Z) d(Z)
            """)
    void eachStateLawHoldsAndItsWrongVariantDoesNot(String left, String right, String wrong, String type) {
        assertThat(equality.equal(state(left, type), state(right, type))).isEqualTo(Either.right(true));
        assertThat(equality.equal(state(left, type), state(wrong, type))).isEqualTo(Either.right(false));
    }

    private static TypedTerm state(String sugar, String type) {
        return typed(
                sugar.replaceAll("set\\((.)\\)", "<v>.$1<_>.[v]$1")
                        .replaceAll("get\\((.)\\)", "$1<v>.[v]$1.[v]")
                        .replace("swap", "<p>.<q>.[p].[q]"),
                type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [3].[10].-                 | [7]         | > Z     | true
            [1].[2].[2].[3].lt.if      | [1]         | > Z     | true
            [[1]].[[2]].[true].if      | [[2]]       | > (> Z) | true
            [+].<f>.[1].[2].f          | [3]         | > Z     | true
            [3].[10].-                 | [-7]        | > Z     | false
            [0].[1].div                | [0].[2].div | > Z     | false
            [0].+                      | *           | Z > Z   | false
            <b>.[1].[1].[b].if         | <b>.[1]     | B > Z   | false
            """)
    void operatorsAreFoldedOnlyOnRequestAndOnLiterals(String left, String right, String type, boolean folded) {
        assertThat(equality.equal(typed(left, type), typed(right, type))).isEqualTo(Either.right(false));
        assertThat(equality.withDelta().equal(typed(left, type), typed(right, type)))
                .isEqualTo(Either.right(folded));
    }

    @Test
    void normalFormsShare() {
        CccEquality frugal = equality.within(Limits.defaults().withWork(100_000));
        String type = "(Z Z > Z Z) Z Z > Z Z";
        TypedTerm calls = typed("<f:(Z Z > Z Z)>" + ".f".repeat(300), type);
        TypedTerm inPairs = typed("<f:(Z Z > Z Z)>.[f.f].<g:(Z Z > Z Z)>" + ".g".repeat(150), type);
        TypedTerm fewer = typed("<f:(Z Z > Z Z)>" + ".f".repeat(299), type);
        assertThat(frugal.equal(calls, inPairs)).isEqualTo(Either.right(true));
        assertThat(frugal.compare(calls, fewer).get().message())
                .endsWith("in argument 1 of f, the left has output 1 of a call of f where the right has x1");
    }

    @Test
    void callsWhoseArgumentsAreOnlyEtaEqualShareToo() {
        String type = "((Z > Z) Z Z > Z Z) (Z > Z) Z Z > Z Z";
        assertThat(equality.within(Limits.defaults().withWork(200_000))
                        .equal(
                                typed("<f>.<g>" + ".[g].f".repeat(300), type),
                                typed("<f>.<g>" + ".[<x>.[x].g].f".repeat(300), type)))
                .isEqualTo(Either.right(true));
    }

    /** The two parameters are one variable of the λ-calculus, but their results take an input from different places. */
    @Test
    void typesThatDifferOnlyInLocationsAreKeptApart() {
        String type = "> ((> (Z > Z)) > Z) ((> (a(Z) > Z)) > Z)";
        String first = "[<f:(> (Z > Z))>.f.<g:(Z > Z)>.[1].g].[<f:(> (a(Z) > Z))>.f.<g:(a(Z) > Z)>.";
        assertThat(equality.equal(typed(first + "[1]a.g]", type), typed(first + "[1]a.[*].<i:(>)>.g]", type)))
                .isEqualTo(Either.right(true));
        assertThat(equality.equal(typed(first + "[1]a.g]", type), typed(first + "[2]a.g]", type)))
                .isEqualTo(Either.right(false));
    }

    @Test
    void conditionalsAreComparedAfterTranslation() {
        TypedTerm onMain = typed("<b>.[<x>.[0]].[<x>.[x]].[b].if.<k:(Z > Z)>.[1].k", "B > Z");
        TypedTerm onA = typed("<b>.[a<x>.[0]].[a<x>.[x]].[b].if.<k:(a(Z) > Z)>.[1]a.k", "B > Z");
        assertThat(equality.equal(onMain, onA)).isEqualTo(Either.right(true));
    }

    @Test
    void aNoSaysWhere() {
        String type = "(Z Z > Z) rnd(Z Z) > out(Z Z)";
        CccVerdict.Different verdict = (CccVerdict.Different) equality.compare(
                        typed("<f>.rnd<x>.rnd<y>.[x]out.[x].[y].f.<z>.[z]out", type),
                        typed("<f>.rnd<x>.rnd<y>.[x]out.[x].[x].f.<z>.[z]out", type))
                .get();
        assertThat(verdict.location()).isEqualTo(Location.OUT);
        assertThat(verdict.index()).isEqualTo(1);
        assertThat(verdict.inputs().names()).containsExactly("rnd2", "rnd1", "f");
        assertThat(verdict.left()).containsExactly(lambda("f (rnd1, rnd2)"));
        assertThat(verdict.right()).containsExactly(lambda("f (rnd1, rnd1)"));
        assertThat(verdict).hasToString("""
                not equal: they differ in output 2 of 2 on out
                  given: (rnd2: Z, rnd1: Z, f: Z * Z -> Z)
                  left:  f (rnd1, rnd2)
                  right: f (rnd1, rnd1)
                  in argument 2 of f, the left has rnd2 where the right has rnd1""");
    }

    @Test
    void aNoLooksIntoFunctions() {
        assertThat(equality.compare(typed("[<x>.<y>.[x]]", "> (Z Z > Z)"), typed("[<x>.<y>.[y]]", "> (Z Z > Z)"))
                        .get())
                .hasToString("""
                        not equal: they differ in the output on the main location
                          left:  \\(y: Z, x: Z). x
                          right: \\(y: Z, x: Z). y
                          the left has parameter 2 of a function where the right has parameter 1 of a function""");
    }

    @Test
    void freeVariablesAreTheSameOnBothSides() {
        Context f = Context.of("f", type("Z > Z"));
        Context fg = f.with("g", type("Z > Z"));
        assertThat(equality.equal(typed(f, "f", "Z > Z"), typed(fg, "<x>.[x].g.<y>.[x].f", "Z > Z")))
                .isEqualTo(Either.right(true));
        assertThat(equality.equal(typed(f, "f", "Z > Z"), typed(fg, "g", "Z > Z")))
                .isEqualTo(Either.right(false));
        assertThat(equality.equal(typed(Context.of("x", Type.Z), "x", "Z"), typed("1", "Z")))
                .isEqualTo(Either.right(false));

        CccError clash = equality.equal(typed(f, "f", "Z > Z"), typed(Context.of("f", Type.Z), "*", "Z > Z"))
                .getLeft();
        assertThat(clash.kind()).isEqualTo(CccError.Kind.CLASHING_CONTEXTS);
        assertThat(clash.variable()).containsExactly("f");
    }

    @Test
    void termsOfDifferentTypesAreNotCompared() {
        assertThat(equality.equal(typed("1", "Z"), typed("[1]", "> Z")).getLeft())
                .hasToString("the terms have different types\n  left:  Z\n  right: > Z");
    }
}
