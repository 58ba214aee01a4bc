package dev.fmc.machine.denotation;

import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.RND;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.denotation.Programs.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Carrier;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.machine.Memory;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Marginals, conditioning and expectation. */
class StatisticsTest {
    private static final Location FIRST = Location.of("a");
    private static final Denotation<Rational> DICE = Denotation.of(EffectMonad.probability(
            RND, Vector.rangeClosed(1, 6).map(n -> Literal.of(n).toTerm())));
    private static final Outcomes<Rational> TWO = DICE.apply(term("rnd<x>.rnd<y>.[x]a.[x].[y].+"));

    @Test
    void aMarginalSumsOverWhatItDoesNotObserve() {
        assertThat(TWO.halted()).hasSize(36);
        assertThat(TWO.marginal(memory -> top(memory, MAIN)).values())
                .containsExactlyElementsOf(
                        Vector.of(1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1).map(n -> Rational.of(n, 36)));
    }

    @Test
    void conditioningScalesToOne() {
        Outcomes<Rational> high =
                TWO.given(memory -> top(memory, MAIN).intValue() >= 11).get();
        assertThat(high).hasToString("[11].[5]a: 1/3\n[11].[6]a: 1/3\n[12].[6]a: 1/3");
        assertThat(high.expectation(memory -> Rational.of(top(memory, FIRST)))).isEqualTo(Rational.of(17, 3));
        assertThat(TWO.given(Memory::isEmpty)).isEmpty();
    }

    @Test
    void theStuckCountAsZeroUntilTheyAreLeftOut() {
        Outcomes<Rational> quotient = DICE.apply(term("rnd<x>.[1].[x].-.[60].div"));
        Function<Memory, Rational> value = memory -> Rational.of(top(memory, MAIN));
        assertThat(quotient.expectation(value)).isEqualTo(Rational.of(137, 6));
        assertThat(quotient.given(memory -> true).get().expectation(value)).isEqualTo(Rational.of(137, 5));
    }

    @Test
    void whatWasCutOffMakesEachConditionalProbabilityALowerBound() {
        // Counts the tails before a head. Given an even count, that of 0 has the probability 3/4.
        Term count = term("[0].[<r>.rnd<x>.[[1].+.[r].r].[*].[x].if.<k>.k].<r>.[r].r");
        for (int depth = 0; depth < 10; depth++) {
            Outcomes<Rational> even = Denotation.of(EffectMonad.probability())
                    .withDrawDepth(depth)
                    .apply(count)
                    .given(memory -> !top(memory, MAIN).testBit(0))
                    .get();
            Rational none = even.weightOf(memory("[0]"));
            assertThat(Rational.of(3, 4)).isBetween(none, none.plus(even.cutOff()));
            assertThat(even.weightWhere(memory -> true).plus(even.cutOff())).isEqualTo(Rational.ONE);
            assertThat(even.isExact()).isFalse();
        }
    }

    @Test
    void otherWeightsAreKeptAsTheyAre() {
        EffectMonad<Integer> ways = EffectMonad.weighted(0, 1, Integer::sum, (a, b) -> a * b)
                .withChoice(RND, io.vavr.collection.LinkedHashMap.of(term("1"), 2, term("2"), 3));
        Outcomes<Integer> sums = Denotation.of(ways).apply(term("rnd<x>.rnd<y>.[x].[y].+"));
        assertThat(sums.given(memory -> top(memory, MAIN).intValue() > 2).get()).hasToString("[3]: 12\n[4]: 9");
        assertThat(sums.expectation(memory -> top(memory, MAIN).intValue())).isEqualTo(2 * 4 + 3 * 12 + 4 * 9);
    }

    @Test
    void rationalsDivide() {
        assertThat(Rational.of(3, 4).dividedBy(Rational.of(-9, 2))).isEqualTo(Rational.of(-1, 6));
        assertThatIllegalArgumentException().isThrownBy(() -> Rational.ONE.dividedBy(Rational.ZERO));
    }

    private static BigInteger top(Memory memory, Location location) {
        return memory.top(location, Carrier.INTEGER).get();
    }
}
