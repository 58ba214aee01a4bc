package dev.fmc.machine.denotation;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.denotation.Programs.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Non-determinism, probability and a host's own weights. */
class ChoiceTest {
    private static final Denotation<Rational> COINS = Denotation.of(EffectMonad.probability());
    private static final Seq<Term> DIE =
            List.rangeClosed(1, 6).map(n -> Literal.of(n).toTerm());
    private static final Term TWO_DICE = term("rnd<x>.rnd<y>.[x].[y].+");
    private static final int DRAWS = 4;

    @Test
    void twoDiceGiveSevenOnceInSix() {
        Outcomes<Rational> sums =
                Denotation.of(EffectMonad.probability(Location.RND, DIE)).apply(TWO_DICE);
        assertThat(sums.weightOf(memory("[7]"))).isEqualTo(Rational.of(1, 6));
        for (int sum = 0; sum <= 14; sum++) {
            assertThat(sums.weightOf(memory("[" + sum + "]")))
                    .isEqualTo(Rational.of(Math.max(0, 6 - Math.abs(sum - 7)), 36));
        }
        assertThat(sums.isExact()).isTrue();
    }

    @Test
    void retryingUntilHeadsLeavesOneHalfToTheDepthCutOff() {
        for (int n = 0; n <= 80; n++) {
            Rational rest = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(n));
            Outcomes<Rational> outcomes = COINS.withDrawDepth(n).apply(Programs.retry("rnd"));
            assertThat(outcomes.weightOf(Memory.empty())).isEqualTo(Rational.ONE.minus(rest));
            assertThat(outcomes.cutOff()).isEqualTo(rest);
            assertThat(outcomes.limit()).isEmpty();
        }
    }

    @Test
    void stuckAndDivergentMassAreStatedApart() {
        Term term = term("rnd<x>.rnd<y>.[[<z>].[" + Programs.OMEGA + "].[y].if.<k>.k].[[1]].[x].if.<k>.k");
        assertThat(COINS.withCallDepth(9).apply(term)).hasToString("[1]: 1/2\nstuck: 1/4\ncut off: 1/4");
        assertThat(COINS.within(Limits.defaults().withWork(500_000)).apply(term))
                .hasToString("[1]: 1/2\nstuck: 1/4\n"
                        + "cut off: 1/4 (the work limit of 500,000 was exceeded; raise it with Limits.withWork)");
    }

    @Test
    void aBranchThatDivergesHidesNoOutcome() {
        String later = "[*].<f>." + "f.".repeat(5000) + "[1]";
        Outcomes<Boolean> outcomes = Denotation.of(EffectMonad.nondeterminism())
                .within(Limits.defaults().withWork(2_000_000))
                .apply(term("nd<x>.[" + later + "].[" + Programs.OMEGA + "].[x].if.<k>.k"));
        assertThat(outcomes.halted().keySet()).containsExactly(memory("[1]"));
        assertThat(outcomes.cutOff()).isTrue();
    }

    @Test
    void theDistributionIsThatOfTheMachineOverAllSequencesOfTosses() {
        int spread = 0;
        for (int seed = 0; seed < 250; seed++) {
            Term term = Programs.choosing(seed, "rnd");
            Outcomes<Rational> outcomes =
                    COINS.withDrawDepth(DRAWS).withCallDepth(60).apply(term, Programs.stocked());
            Map<Memory, Rational> halted = HashMap.empty();
            Rational stuck = Rational.ZERO;
            for (Tosses tosses : Tosses.all(term, List.empty())) {
                if (tosses.run.isHalted()) {
                    halted = halted.put(tosses.run.memory(), tosses.chance(), Rational::plus);
                }
                stuck = tosses.run.isStuck() && !tosses.wantsMore() ? stuck.plus(tosses.chance()) : stuck;
            }
            assertThat(outcomes.halted()).as("%s", term).containsExactlyInAnyOrderElementsOf(halted);
            assertThat(outcomes.stuck()).as("%s", term).isEqualTo(stuck);
            assertThat(total(outcomes)).isEqualTo(Rational.ONE);
            assertThat(Denotation.of(EffectMonad.nondeterminism())
                            .withDrawDepth(DRAWS)
                            .withCallDepth(60)
                            .apply(Programs.choosing(seed, "nd"), Programs.stocked())
                            .halted()
                            .keySet()
                            .map(memory -> memory(memory.toString().replace("nd", "rnd"))))
                    .containsExactlyInAnyOrderElementsOf(halted.keySet());
            spread += halted.size() > 1 ? 1 : 0;
        }
        assertThat(spread).isGreaterThan(40);
    }

    @Test
    void weightOnlyGrowsWithTheDepthsAndTheLimitsAndNoneIsLost() {
        for (int seed = 0; seed < 60; seed++) {
            Term term = Programs.choosing(seed, "rnd");
            assertGrows(term, List.range(0, 6).map(n -> COINS.withDrawDepth(n).withCallDepth(20)));
            assertGrows(term, List.range(0, 7).map(COINS::withCallDepth));
            assertGrows(
                    term, List.range(0, 16).map(n -> COINS.within(Limits.none().withWork(61L * n * n))));
        }
    }

    @Test
    void branchesThatMeetAgainAreMerged() {
        Outcomes<Rational> heads = COINS.apply(term("[0]" + ".rnd<x>.[0].[1].[x].if.+".repeat(60)));
        assertThat(heads.weightOf(memory("[30]"))).isEqualTo(Rational.of(118_264_581_564_861_424L, 1L << 60));
    }

    @Test
    void branchesThatDifferOnlyInFarVariablesAreKeptApartCheaply() {
        String tosses = List.range(0, 11).map(i -> "rnd<x" + i + ">.").mkString();
        String uses = List.range(0, 11).map(i -> ".[x" + i + "]").mkString();
        Outcomes<Rational> outcomes = COINS.within(Limits.defaults().withWork(10_000_000))
                .apply(term(tosses + "[0].<y>.".repeat(20) + "rnd<_>" + uses));
        assertThat(outcomes.halted().values()).hasSize(2048).containsOnly(Rational.of(1, 2048));
    }

    @Test
    void whatTheMemoryHoldsIsPoppedBeforeAChoice() {
        assertThat(COINS.apply(term("rnd<x>.rnd<y>.[x].[y]"), memory("[5]rnd")))
                .hasToString("[5].[true]: 1/2\n[5].[false]: 1/2");
    }

    @Test
    void aHostChoosesTheWeights() {
        Map<Term, Rational> biased = HashMap.of(term("0"), Rational.of(1, 3), term("1"), Rational.of(2, 3));
        assertThat(Denotation.of(EffectMonad.probability().withChoice(Location.RND, biased))
                        .apply(TWO_DICE)
                        .weightOf(memory("[1]")))
                .isEqualTo(Rational.of(4, 9));
        EffectMonad<Integer> ways = EffectMonad.weighted(0, 1, Integer::sum, (a, b) -> a * b)
                .withChoice(Location.RND, DIE.toMap(face -> face, face -> 1));
        assertThat(Denotation.of(ways).apply(TWO_DICE).weightOf(memory("[7]"))).isEqualTo(6);
    }

    @Test
    void whatIsNoMonadIsRefused() {
        EffectMonad<Rational> coins = EffectMonad.probability();
        assertThatIllegalArgumentException().isThrownBy(() -> EffectMonad.state(Location.MAIN));
        assertThatIllegalArgumentException().isThrownBy(() -> EffectMonad.probability(Location.RND, List.empty()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> coins.withChoice(Location.RND, HashMap.of(term("0"), Rational.of(1, 2))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> coins.withChoice(
                        Location.RND, HashMap.of(term("0"), Rational.of(2, 1), term("1"), Rational.of(-1, 1))));
        assertThatIllegalArgumentException().isThrownBy(() -> COINS.withDrawDepth(-1));
    }

    @Test
    void rationalsAreInLowestTerms() {
        assertThat(Rational.of(2, -6)).hasToString("-1/3").isLessThan(Rational.ZERO);
        assertThat(Rational.of(1, 6).plus(Rational.of(1, 10))).hasToString("4/15");
        assertThat(Rational.of(2, 3).times(Rational.of(9, 2))).hasToString("3");
        assertThat(Rational.ZERO.times(Rational.of(1, 7))).isEqualTo(Rational.ZERO);
        assertThat(Rational.of(1, 3).doubleValue()).isEqualTo(1.0 / 3);
        assertThatIllegalArgumentException().isThrownBy(() -> Rational.of(1, 0));
    }

    private static Rational total(Outcomes<Rational> outcomes) {
        return outcomes.weightWhere(memory -> true).plus(outcomes.stuck()).plus(outcomes.cutOff());
    }

    private static void assertGrows(Term term, Seq<Denotation<Rational>> chain) {
        Seq<Outcomes<Rational>> all = chain.map(denotation -> denotation.apply(term, Programs.stocked()));
        all.zip(all.tail()).forEach(pair -> {
            pair._1()
                    .halted()
                    .forEach((memory, weight) -> assertThat(pair._2().weightOf(memory))
                            .as("%s", term)
                            .isGreaterThanOrEqualTo(weight));
            assertThat(pair._2().stuck()).isGreaterThanOrEqualTo(pair._1().stuck());
        });
        assertThat(all.map(ChoiceTest::total)).containsOnly(Rational.ONE);
    }

    /** The machine's run with these tosses waiting on {@code rnd}, the first on top. */
    private record Tosses(List<Term> values, Run run) {
        /** One for each way to the end of a run, or to the last toss allowed. */
        static List<Tosses> all(Term term, List<Term> values) {
            Memory memory = Programs.stocked().pushAll(Location.RND, values);
            Tosses tosses = new Tosses(
                    values,
                    Machine.of(term).within(Limits.defaults().withWork(50_000)).run(memory));
            return tosses.wantsMore() && values.size() < DRAWS
                    ? List.of("true", "false").flatMap(value -> all(term, values.prepend(term(value))))
                    : List.of(tosses);
        }

        boolean wantsMore() {
            return run.isStuck() && run.state().term().toString().startsWith("rnd<");
        }

        Rational chance() {
            return Rational.of(1, 1L << values.size());
        }
    }
}
