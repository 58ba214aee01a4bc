package dev.fmc.machine.denotation;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.denotation.Programs.memory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.machine.Memory;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DenotationLimitsTest {
    private static final int MILLION = 1_000_000;
    private static final Denotation<Boolean> LIFTING = Denotation.of(EffectMonad.lifting());
    private static final Denotation<Rational> COINS = Denotation.of(EffectMonad.probability());
    private static final String DOUBLINGS = ".[a.a].<a>".repeat(80);

    @Test
    void aMillionActionsLong() {
        SmallStack.run(() -> {
            assertLeaves(Shapes.longTerm(MILLION), "[" + MILLION / 6 + "]");
            assertLeaves(Shapes.farVariable(300_000), "[0]");
            assertLeaves(Shapes.manyLocations(60_000), "*");
        });
    }

    @Test
    void aMillionDeep() {
        SmallStack.run(() -> {
            Term open = term("[0].<x>." + "[".repeat(MILLION) + "x" + "]".repeat(MILLION));
            assertThat(LIFTING.apply(open).toString())
                    .isEqualTo("[".repeat(MILLION) + "0" + "]".repeat(MILLION) + ": true");
        });
    }

    @Test
    void aLongCompositionNestsItsCalls() {
        StackTransformer step = StackTransformer.of(term("[1].+"));
        SmallStack.run(() -> {
            StackTransformer all = StackTransformer.of(term("[0]"));
            for (int i = 0; i < 100_000; i++) {
                all = all.then(step);
            }
            assertThat(LIFTING.apply(all, Memory.empty())).hasToString("[100000]: true");
            assertThat(all.toString()).isEqualTo("⟦[0]" + ".[1].+".repeat(100_000) + "⟧");
        });
    }

    @Test
    void runawaysNameALimit() {
        SmallStack.run(() -> {
            assertStops(LIFTING, "[*].<a>" + DOUBLINGS + ".a", Limit.WORK);
            assertStops(LIFTING, "[2].[<x>.<a>.[a].[a].mul.[x].x].<x>.[x].x", Limit.INTEGER_BITS);
            Limits small = Limits.none().withSize(1000);
            assertStops(LIFTING.within(small), "[[1]].<a>" + DOUBLINGS + ".[a]", Limit.SIZE);
            assertStops(LIFTING.within(small), "[<x>.[*].[x].x].<x>.[x].x", Limit.SIZE);
            assertStops(LIFTING.within(small), "[<x>.[x].x.x].<x>.[x].x", Limit.SIZE);
            assertStops(COINS.within(small), "[<x>.[*]rnd.[x].x].<x>.[x].x", Limit.SIZE);
            assertStops(COINS.within(small), "[<r>.rnd<x>.[x].[r].r].<r>.[r].r", Limit.SIZE);
            assertStops(
                    COINS.within(Limits.none().withIntegerBits(100)),
                    Programs.retry("rnd").toString(),
                    Limit.INTEGER_BITS);
        });
    }

    @Test
    void outcomesWhoseHashesCollideAreChargedFor() {
        String number = "[0]" + ".[2].mul.rnd<x>.[0].[1].[x].if.+".repeat(10);
        Denotation<Rational> coins = COINS.within(Limits.defaults().withWork(5 * MILLION));
        assertThat(coins.apply(term(number + ".[3].mul")).halted()).hasSize(1024);
        // The small multiples of 2^32 − 31 all have one hash.
        assertStops(coins, number + ".[4294967265].mul", Limit.WORK);
    }

    @Test
    void aLongListOfOutcomesIsPrintedInPart() {
        assertThat(COINS.apply(term("rnd<x>.[x].".repeat(7) + "*")).toString())
                .hasLineCount(101)
                .endsWith("… and 28 more");
    }

    @Test
    void reportsProgressAndStopsWhenInterruptedWithWhatItHasFound() {
        AtomicLong reports = new AtomicLong();
        Term term = Programs.retry("rnd");
        Limits limits = Limits.none().withProgress(work -> {
            if (reports.incrementAndGet() == 3) {
                Thread.currentThread().interrupt();
            }
        });
        SmallStack.run(() -> {
            Outcomes<Rational> outcomes = COINS.within(limits).apply(term);
            assertThat(outcomes.limit().get().limit()).isEqualTo(Limit.INTERRUPT);
            assertThat(outcomes.weightOf(Memory.empty()))
                    .isGreaterThan(Rational.of(99, 100))
                    .isEqualTo(Rational.ONE.minus(outcomes.cutOff()));
            assertThat(outcomes.toString()).endsWith("interrupted)");
            assertThat(COINS.apply(term).cutOff()).isEqualTo(Rational.ONE);
            assertThat(Thread.interrupted()).isTrue();
        });
        assertThat(reports).hasValue(3);
    }

    @Test
    void oneTransformerServesManyThreads() {
        StackTransformer twice = StackTransformer.of(term("<n>.[n].[n].+"));
        assertThat(IntStream.range(0, 1000)
                        .parallel()
                        .filter(n -> !LIFTING.apply(twice, Memory.empty().push(Location.MAIN, n))
                                .weightOf(Memory.empty().push(Location.MAIN, 2L * n))))
                .isEmpty();
    }

    private static void assertLeaves(String term, String memory) {
        assertThat(LIFTING.apply(term(term)).halted().keySet()).containsExactly(memory(memory));
    }

    private static void assertStops(Denotation<?> denotation, String term, Limit limit) {
        Outcomes<?> outcomes = denotation.apply(term(term));
        assertThat(outcomes.limit().map(exceeded -> exceeded.limit())).as(term).containsExactly(limit);
        assertThat(outcomes.isExact()).isFalse();
    }
}
