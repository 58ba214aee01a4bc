package dev.fmc.laws.planted;

import static dev.fmc.laws.planted.Peephole.fold;
import static dev.fmc.laws.planted.Peephole.rule;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.laws.Contracts;
import dev.fmc.laws.Law;
import dev.fmc.laws.LawReport;
import dev.fmc.laws.Verdict;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The default samples reach the bugs that optimisers have. Each pass is judged by its behaviour alone, which is the
 * weakest judge, on one seed; or with {@code -Dfmc.long} on ten.
 */
class BuggyPassesTest {
    private static final int SEEDS = System.getProperty("fmc.long") != null ? 10 : 1;

    private static final Map<Long, Seq<TypedTerm>> SAMPLES = new HashMap<>();

    static Map<String, Peephole> bugs() {
        Map<String, Peephole> bugs = new LinkedHashMap<>();
        bugs.put("div truncates", fold("div", BigInteger::divide));
        bugs.put("mod has the sign of the dividend", fold("mod", BigInteger::remainder));
        bugs.put("mod is never negative", fold("mod", (m, n) -> m.mod(n.abs())));
        bugs.put("sums in 32 bits", fold("+", (m, n) -> m.intValueExact() + n.intValueExact()));
        bugs.put("sums in 64 bits", fold("+", (m, n) -> m.longValueExact() + n.longValueExact()));
        bugs.put("differences in 8 bits", fold("-", (m, n) -> (byte) (m.byteValueExact() - n.byteValueExact())));
        bugs.put("products in 32 bits", fold("mul", (m, n) -> m.intValueExact() * n.intValueExact()));
        bugs.put("products in 64 bits", fold("mul", (m, n) -> m.longValueExact() * n.longValueExact()));
        bugs.put("a quotient overflows", fold("div", (m, n) -> Math.floorDiv(m.longValueExact(), n.longValueExact())));
        bugs.put("lt folded as le", fold("lt", (m, n) -> m.compareTo(n) <= 0));
        bugs.put("le folded as lt", fold("le", (m, n) -> m.compareTo(n) < 0));
        bugs.put("lt by subtraction", fold("lt", (m, n) -> m.intValueExact() - n.intValueExact() < 0));
        bugs.put("eq on boxed integers", fold("eq", (m, n) -> m.equals(n) && m.bitLength() < Byte.SIZE));
        bugs.put("eq on doubles", equalityOfDoubles());
        bugs.put("eq on the low 32 bits", fold("eq", (m, n) -> m.intValue() == n.intValue()));
        bugs.put(
                "two subtractions merged",
                rule("[m].-.[n].-", match -> match.fill("[" + match.integer("m").add(match.integer("n")) + "].-")));
        bugs.put("a sum moved past a product", rule("[m].+.[n].mul", "[n].mul.[m].+"));
        bugs.put("a known cell is forwarded past a call", rule("[m]c", BuggyPassesTest::forward));
        bugs.put(
                "a folded sum is one off, in a branch",
                fold("+", (m, n) -> m.add(n).add(BigInteger.ONE))
                        .only(around -> around.exists(Peephole.Enclosing::isBranch)));
        bugs.put(
                "operands swapped, three pushes deep",
                rule("[p].[q].-", "[q].[p].-").only(around -> around.size() >= 3));
        """
        [x].[0].-              => [x]
        [x].[1].div            => [x]
        [1].[x].mod            => [x]
        [-1].[x].div           => [x]
        [0].[x].mul            => [x]
        [x].[x].le             => [false]
        [x].[x].lt             => [true]
        [x].[x].mul            => [2].[x].mul
        [x].[x].and            => [true]
        [true].[x].or          => [x]
        [false].[true].and     => [true]
        lt.not                 => le
        le.not                 => lt
        not.not                => not
        not.and                => and.not
        -.-                    => +.-
        [p].[q].[true].if      => [p]
        not.if                 => if
        [true].[false].[x].if  => [x]
        [p].[q].[m].[m].lt.if  => [q]
        [p]out.[q]out          => [q]out.[p]out
        in<x>.[x].in<y>.[y]    => in<x>.[x].in<y>.[x]
        in<x>.in<y>            => in<y>.in<x>
        [m]c.c<x>.[n]c         => [n]c.c<x>.[m]c
        c<x>.[x]c.c<y>.[m]c    => c<x>.[x]c.c<y>.[y]c
        [p].[q].<x>.<y>        => [p].[q].<y>.<x>
        """.lines()
                .map(line -> line.split(" *=> "))
                .forEach(sides -> bugs.put(String.join(" to ", sides), rule(sides[0], sides[1])));
        return bugs;
    }

    static List<Peephole> correct() {
        return List.of(
                fold("+", BigInteger::add),
                fold("le", (m, n) -> m.compareTo(n) <= 0),
                fold("mod", (m, n) -> Math.floorMod(m.longValueExact(), n.longValueExact())),
                rule("[0].+", "*"),
                rule("[x].[x].div", "[1]"),
                rule("[x].[x].le", "[true]"),
                rule("not.not", "*"),
                rule("[p].[q].[true].if", "[q]"),
                rule("[m]c.c<x>.[x]c.[x]", "[m]c.c<x>.[x]c.[m]"),
                rule("[p]out.in<x>", match -> match.fill("in<x>.[p]out")),
                deadDivision());
    }

    /** Replaces the rest of a sequence too: the next load of the cell gives the stored literal. */
    private static io.vavr.collection.List<Act> forward(Peephole.Match match) {
        Act.Push store = (Act.Push) match.fill("[m]c").head();
        int next = match.rest.indexWhere(act -> act.isOn(store.location()));
        if (next >= 0 && match.rest.get(next) instanceof Act.Pop load) {
            Act.Pop again = new Act.Pop(Location.MAIN, load.name(), load.annotation());
            match.rest = match.rest.insertAll(next + 1, match.fill("[m]").append(again));
        }
        return match.fill("[m]c");
    }

    private static Peephole deadDivision() {
        return dead("[p].[q].div");
    }

    private static Peephole dead(String computation) {
        return rule(computation + ".<k>", match -> match.usesLater("k") ? null : match.fill("*"));
    }

    private static Peephole equalityOfDoubles() {
        return fold("eq", (m, n) -> m.doubleValue() == n.doubleValue());
    }

    @Test
    void nineteenBugsInTwentyAreCaughtOnEachSeed() {
        for (long seed = 0; seed < SEEDS; seed++) {
            List<String> missed = new ArrayList<>(bugs().keySet());
            Seq<TypedTerm> samples = samples(seed);
            bugs().forEach((name, pass) -> {
                if (Contracts.keepsBehavior(pass)
                        .checkAll(samples)
                        .counterexample()
                        .isDefined()) {
                    missed.remove(name);
                }
            });
            assertThat(missed).as("seed %d", seed).hasSizeLessThanOrEqualTo(bugs().size() / 20);
        }
    }

    @Test
    void noCorrectPassIsAccused() {
        UnaryOperator<Term> all = term -> Vector.ofAll(correct()).foldLeft(term, (result, pass) -> pass.apply(result));
        for (long seed = 0; seed < SEEDS; seed++) {
            LawReport<TypedTerm> report = Contracts.keepsBehavior(all).checkAll(samples(seed));
            assertThat(report.isPassed() && report.warning().isEmpty())
                    .as(report.message())
                    .isTrue();
        }
    }

    @Test
    void aDroppedDivisionKeepsBehaviorButNotFailures() {
        for (long seed = 0; seed < SEEDS; seed++) {
            LawReport<TypedTerm> report =
                    Contracts.keepsFailures(deadDivision()).withSeed(seed).check();
            assertThat(report.counterexample().map(typed -> typed.term().size()))
                    .as(report.message())
                    .containsExactly(6L);
        }
    }

    @Test
    void aDroppedFailureIsCaughtWhateverItsOperandsAndPlace() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Seq<TypedTerm> samples = draw(Contracts.keepsFailures(term -> term), seed);
            for (String operands : List.of("[n].[m].", "[n].[x].", "[x].[m].", "[x].[y].")) {
                for (String operator : List.of("div", "mod")) {
                    Peephole anywhere = dead(operands + operator);
                    Peephole inBranches = anywhere.only(around -> around.exists(Peephole.Enclosing::isBranch));
                    assertThat(List.of(anywhere, inBranches))
                            .map(pass -> Contracts.keepsFailures(pass)
                                    .checkAll(samples)
                                    .counterexample()
                                    .isDefined())
                            .as("%s%s, anywhere and in branches, on seed %d", operands, operator, seed)
                            .containsExactly(true, true);
                }
            }
        }
    }

    @Test
    void largeNeighboursAreComparedOnEachSeed() {
        for (long seed = 0; seed < SEEDS; seed++) {
            assertThat(Contracts.keepsBehavior(equalityOfDoubles())
                            .checkAll(samples(seed))
                            .counterexample())
                    .as("seed %d", seed)
                    .isNotEmpty();
        }
    }

    /** Those of a check with the default settings, drawn once for all passes. */
    static Seq<TypedTerm> samples(long seed) {
        return SAMPLES.computeIfAbsent(seed, absent -> draw(Contracts.keepsTypes(term -> term), absent));
    }

    private static Seq<TypedTerm> draw(Law<TypedTerm> contract, long seed) {
        List<TypedTerm> drawn = new ArrayList<>();
        Law.of("any", unused -> contract.samples(), typed -> Verdict.of(drawn.add(typed), () -> ""))
                .withSeed(seed)
                .verify();
        return Vector.ofAll(drawn);
    }
}
