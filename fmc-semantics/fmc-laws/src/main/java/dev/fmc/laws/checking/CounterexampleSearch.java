package dev.fmc.laws.checking;

import dev.fmc.core.FmcException;
import dev.fmc.laws.Verdict;
import io.vavr.collection.Iterator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** One search for a counterexample to a law. A candidate is a sample, with whatever it takes to shrink it. */
public final class CounterexampleSearch<T> {
    /** Bounds shrinking, also for an arbitrary of the user's that would go on for ever. */
    private static final int SHRINKING_TRIES = 20_000;

    private static final int GEN_SIZE = 1_000;

    private final Function<T, Findings.Observation> law;
    private final Set<T> passed = new HashSet<>();
    private Findings<T> findings = Findings.none();
    private int shrinkingTries;

    public CounterexampleSearch(Function<T, Findings.Observation> law) {
        this.law = law;
    }

    /** Tries the edge cases, in up to half of the tries, and then random samples. */
    public Findings<T> among(Arbitrary<T> samples, int tries, long seed) {
        return JqwikEngine.withSession(samples, endTry -> {
            RandomGenerator<T> generator = samples.generatorWithEmbeddedEdgeCases(GEN_SIZE);
            Random random = new Random(seed);
            Iterator<Shrinkable<T>> candidates = Iterator.ofAll(samples.edgeCases(tries / 2))
                    .take(tries / 2)
                    .concat(Iterator.continually(() -> {
                        endTry.run();
                        return generator.next(random);
                    }))
                    .take(tries);
            return run(candidates, Shrinkable::value, Shrinkable::shrink);
        });
    }

    /** Tries these samples in order, and shrinks none. */
    public Findings<T> among(Iterable<? extends T> samples) {
        return this.<T>run(samples.iterator(), sample -> sample, sample -> Stream.empty());
    }

    private <C> Findings<T> run(
            java.util.Iterator<? extends C> candidates, Function<C, T> value, Function<C, Stream<C>> smaller) {
        try {
            while (findings.failure().isEmpty() && !interrupted() && candidates.hasNext()) {
                C candidate = candidates.next();
                T sample = value.apply(candidate);
                Findings.Observation seen = law.apply(sample);
                findings = findings.with(seen);
                if (seen.verdict().isFailing()) {
                    findings = findings.failingAt(sample, seen.verdict());
                    shrink(candidate, value, smaller);
                }
            }
        } catch (FmcException whileMakingASample) {
            if (!interrupted()) {
                throw whileMakingASample;
            }
        }
        return findings;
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
        Verdict verdict =
                passed.contains(sample) ? Verdict.holds() : law.apply(sample).verdict();
        if (verdict.isFailing()) {
            findings = findings.failingAt(sample, verdict);
        } else {
            passed.add(sample);
        }
        return verdict.isFailing();
    }

    private static boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }
}
