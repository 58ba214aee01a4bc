package dev.fmc.laws;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.laws.checking.CounterexampleSearch;
import dev.fmc.laws.checking.Findings;
import dev.fmc.laws.checking.JqwikEngine;
import dev.fmc.laws.judging.Trial;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;

/**
 * A named statement, with the samples that test it. Immutable.
 *
 * <p>A law runs by itself, in any test framework, through {@link #verify()}. In a jqwik property, {@link
 * #verify(Object)} tests the sample that jqwik drew.
 *
 * <pre>{@code
 * Contracts.keepsBehavior(Optimiser::optimise).withTries(5_000).verify();
 * }</pre>
 *
 * @param <T> the samples
 */
public final class Law<T> {
    private static final int TRIES = 1_000;

    /** Far above what a small sample needs, and low enough that one which diverges costs little. */
    private static final Limits LIMITS = Limits.defaults()
            .withWork(200_000)
            .withSize(20_000)
            .withIntegerBits(20_000)
            .withSearch(2_000);

    private final String name;
    private final Function<Generators, Arbitrary<T>> samples;
    private final BiFunction<T, Trial, Verdict> statement;
    private final Generators generators;
    private final Limits limits;
    private final int tries;
    private final long seed;

    private Law(
            String name,
            Function<Generators, Arbitrary<T>> samples,
            BiFunction<T, Trial, Verdict> statement,
            Generators generators,
            Limits limits,
            int tries,
            long seed) {
        this.name = requireNonNull(name, "name");
        this.samples = requireNonNull(samples, "samples");
        this.statement = statement;
        this.generators = requireNonNull(generators, "generators");
        this.limits = requireNonNull(limits, "limits");
        this.tries = tries;
        this.seed = seed;
    }

    /**
     * A law of your own, to be tried 1,000 times on the standard generators with seed 0.
     *
     * @param name what the law says, for reports
     * @param samples such as {@code Generators::typedTerms}
     * @param statement tests one sample. If it throws, the law fails; but an {@link dev.fmc.core.FmcException} for a
     *     limit skips the sample.
     */
    public static <T> Law<T> of(
            String name, Function<Generators, Arbitrary<T>> samples, Function<T, Verdict> statement) {
        requireNonNull(statement, "statement");
        return stating(name, samples, (sample, trial) -> statement.apply(sample));
    }

    static <T> Law<T> stating(
            String name, Function<Generators, Arbitrary<T>> samples, BiFunction<T, Trial, Verdict> statement) {
        return new Law<>(name, samples, statement, Generators.standard(), LIMITS, TRIES, 0);
    }

    /** This law, with samples and input memories from other generators. */
    public Law<T> withGenerators(Generators newGenerators) {
        return new Law<>(name, samples, statement, newGenerators, limits, tries, seed);
    }

    /** This law, on other samples, such as the terms of one type. They must be of the kind that the law speaks of. */
    public Law<T> withSamples(Arbitrary<T> newSamples) {
        requireNonNull(newSamples, "samples");
        return new Law<>(name, unused -> newSamples, statement, generators, limits, tries, seed);
    }

    /** This law, to be checked on so many samples, at least one. */
    public Law<T> withTries(int newTries) {
        if (newTries < 1) {
            throw new IllegalArgumentException("the number of tries must be positive: " + newTries);
        }
        return new Law<>(name, samples, statement, generators, limits, newTries, seed);
    }

    /** This law, with another seed. The same seed gives the same samples and the same report. */
    public Law<T> withSeed(long newSeed) {
        return new Law<>(name, samples, statement, generators, limits, tries, newSeed);
    }

    /**
     * This law, with other limits on each run, reduction or check that the library makes for it. A sample that reaches
     * one is skipped. Unless set, work is limited to 200,000, size and integer bits to 20,000, and search to 2,000.
     */
    public Law<T> within(Limits newLimits) {
        return new Law<>(name, samples, statement, generators, newLimits, tries, seed);
    }

    /** What the law says, in a few words. */
    public String name() {
        return name;
    }

    /** The samples that the law is checked on, for a jqwik property of your own. */
    public Arbitrary<T> samples() {
        return JqwikEngine.using(() -> samples.apply(generators));
    }

    /**
     * What one sample says. The same sample always gets the same input memories. None fails on an interrupted thread.
     */
    public Verdict test(T sample) {
        return observe(sample).verdict();
    }

    private Findings.Observation observe(T sample) {
        List<Boolean> changes = new ArrayList<>();
        Verdict verdict = judge(requireNonNull(sample, "sample"), generators.trial(limits, changes::add));
        // An interruption can make any operation fail, and not all of them say why.
        return new Findings.Observation(
                interruption()
                        .filter(limit -> verdict.isFailing())
                        .fold(() -> verdict, limit -> Verdict.skipped(limit.message())),
                Option.when(!changes.isEmpty(), changes.contains(true)));
    }

    private Verdict judge(T sample, Trial trial) {
        try {
            return requireNonNull(Trial.skippingLimits(() -> statement.apply(sample, trial)), "verdict");
        } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
            return Verdict.threw(thrown);
        }
    }

    private Option<LimitExceeded> interruption() {
        return Option.when(Thread.currentThread().isInterrupted(), () -> LimitExceeded.of(Limit.INTERRUPT, limits));
    }

    /**
     * Tests the arbitrary's edge cases and then random samples until one fails, and shrinks that one. It may be called
     * on any thread.
     *
     * @throws IllegalStateException if the samples need jqwik's engine, and that is missing
     */
    public LawReport<T> check() {
        Findings<T> findings = new CounterexampleSearch<>(this::observe).among(samples(), tries, seed);
        return new LawReport<>(name, Option.some(seed), findings, interruption());
    }

    /** Tests these samples in order until one fails, as for {@link Generators#allTerms()}. Nothing is shrunk. */
    public LawReport<T> checkAll(Iterable<? extends T> all) {
        Findings<T> findings = new CounterexampleSearch<T>(this::observe).among(all);
        return new LawReport<>(name, Option.none(), findings, interruption());
    }

    /**
     * As {@link #check()}, for a test.
     *
     * @throws AssertionError with the report's message, unless it is {@linkplain LawReport#isPassed() passed}
     */
    public void verify() {
        LawReport<T> report = check();
        if (!report.isPassed()) {
            throw new AssertionError(
                    report.message(), report.verdict().flatMap(Verdict::cause).getOrNull());
        }
    }

    /**
     * As {@link #test}, for a jqwik property, or a test that keeps a counterexample. A skipped sample passes.
     *
     * @throws AssertionError if the law fails
     */
    public void verify(T sample) {
        Verdict verdict = test(sample);
        if (verdict.isFailing()) {
            throw new AssertionError(
                    LawReport.describe(name, sample, verdict), verdict.cause().getOrNull());
        }
    }

    /** The {@link #name()}. */
    @Override
    public String toString() {
        return name;
    }
}
