package dev.fmc.laws;

import dev.fmc.core.LimitExceeded;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking a law on many samples. Immutable.
 *
 * @param <T> the samples
 */
public final class LawReport<T> {
    /** A law that fewer than one sample in so many speak for has not been tested. */
    private static final int SAMPLES_PER_VERDICT = 10;

    /** The sample that ended a check, after so many steps of shrinking. */
    record Counterexample<T>(T sample, Verdict verdict, int steps) {}

    /** The samples that did not fail, and the reason for the last one that was skipped. */
    record Tally(long held, long skipped, String lastSkip) {
        static final Tally NONE = new Tally(0, 0, "there were no samples");

        Tally with(Verdict verdict) {
            return verdict.isSkipped()
                    ? new Tally(held, skipped + 1, verdict.reason())
                    : new Tally(held + 1, skipped, lastSkip);
        }
    }

    private final String law;
    private final Option<Long> seed;
    private final Tally tally;
    private final Option<Counterexample<T>> failure;
    private final Option<LimitExceeded> limit;

    LawReport(
            String law,
            Option<Long> seed,
            Tally tally,
            Option<Counterexample<T>> failure,
            Option<LimitExceeded> limit) {
        this.law = law;
        this.seed = seed;
        this.tally = tally;
        this.failure = failure;
        this.limit = limit;
    }

    /** Whether the check ran to its end, found no counterexample, and saw the law hold of a tenth of the samples or more. */
    public boolean isPassed() {
        return failure.isEmpty()
                && limit.isEmpty()
                && tally.held() > 0
                && tally.held() * SAMPLES_PER_VERDICT >= tries();
    }

    /** The sample on which the law fails, after shrinking, if one was found. */
    public Option<T> counterexample() {
        return failure.map(Counterexample::sample);
    }

    /** Why the law fails on the counterexample, if one was found. */
    public Option<Verdict> verdict() {
        return failure.map(Counterexample::verdict);
    }

    /** The number of samples tested, up to and with the first that failed. Shrinking does not count. */
    public long tries() {
        return tally.held() + tally.skipped() + (failure.isDefined() ? 1 : 0);
    }

    /** How many of them said nothing. */
    public long skipped() {
        return tally.skipped();
    }

    /** The interruption, if that ended the check or its shrinking. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    /** The outcome in words. A counterexample is written as Java, and the seed that finds it again is named. */
    public String message() {
        String tried = String.format(Locale.ROOT, "%,d", tries());
        String seeded = seed.map(value -> " with seed " + value).getOrElse("");
        if (failure.isDefined()) {
            Counterexample<T> found = failure.get();
            return describe(law, found.sample(), found.verdict()) + "\nFound at try " + tried + seeded
                    + (found.steps() == 0
                            ? "."
                            : ", and shrunk in " + found.steps() + (found.steps() == 1 ? " step." : " steps."));
        }
        String counts = String.format(Locale.ROOT, "%s tries%s, %,d of them skipped", tried, seeded, skipped());
        return isPassed()
                ? "The law \"" + law + "\" holds in " + counts + "."
                : "The law \"" + law + "\" is undecided after " + counts + ": "
                        + limit.map(LimitExceeded::message).getOrElse(tally.lastSkip()) + ".";
    }

    static String describe(String law, Object sample, Verdict verdict) {
        return "The law \"" + law + "\" fails for\n\n" + JavaText.of(sample).indent(4) + "\nbecause "
                + verdict.reason();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LawReport<?> that
                && law.equals(that.law)
                && seed.equals(that.seed)
                && tally.equals(that.tally)
                && failure.equals(that.failure)
                && limit.equals(that.limit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(law, seed, tally);
    }

    /** The {@link #message()}. */
    @Override
    public String toString() {
        return message();
    }
}
