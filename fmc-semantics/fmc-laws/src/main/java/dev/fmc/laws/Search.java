package dev.fmc.laws;

import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.laws.LawReport.Counterexample;
import dev.fmc.laws.LawReport.Tally;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One search for a counterexample to a law. A candidate is a sample, with whatever it takes to shrink it. */
final class Search<T> {
    /** Bounds shrinking, also for an arbitrary of the user's that would go on for ever. */
    private static final int SHRINKING_TRIES = 20_000;

    private final Law<T> law;
    private final Limits limits;
    private final Set<T> passed = new HashSet<>();
    private Tally tally = Tally.NONE;
    private Option<Counterexample<T>> best = Option.none();
    private int shrinkingTries;

    Search(Law<T> law, Limits limits) {
        this.law = law;
        this.limits = limits;
    }

    <C> LawReport<T> run(
            Iterator<? extends C> candidates, Function<C, T> value, Function<C, Stream<C>> smaller, Option<Long> seed) {
        try {
            while (best.isEmpty() && !interrupted() && candidates.hasNext()) {
                C candidate = candidates.next();
                T sample = value.apply(candidate);
                Verdict verdict = law.test(sample);
                if (verdict.isFailing()) {
                    best = Option.some(new Counterexample<>(sample, verdict, 0));
                    shrink(candidate, value, smaller);
                } else {
                    tally = tally.with(verdict);
                }
            }
        } catch (FmcException whileMakingASample) {
            if (!interrupted()) {
                throw whileMakingASample;
            }
        }
        return new LawReport<>(
                law.name(), seed, tally, best, Option.when(interrupted(), LimitExceeded.of(Limit.INTERRUPT, limits)));
    }

    private <C> void shrink(C first, Function<C, T> value, Function<C, Stream<C>> smaller) {
        for (Optional<C> failing = Optional.of(first); failing.isPresent(); ) {
            failing = smaller.apply(failing.get())
                    .takeWhile(candidate -> shrinkingTries++ < SHRINKING_TRIES && !interrupted())
                    .filter(candidate -> improves(value.apply(candidate)))
                    .findFirst();
        }
    }

    /** Different edits often give the same sample, and one that did not fail need not be tested again. */
    private boolean improves(T sample) {
        Verdict verdict = passed.contains(sample) ? Verdict.holds() : law.test(sample);
        if (verdict.isFailing()) {
            best = Option.some(new Counterexample<>(sample, verdict, best.get().steps() + 1));
        } else {
            passed.add(sample);
        }
        return verdict.isFailing();
    }

    private static boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }
}
