package dev.fmc.laws;

import dev.fmc.core.LimitExceeded;
import dev.fmc.laws.checking.Findings;
import dev.fmc.laws.checking.Findings.Counterexample;
import dev.fmc.laws.checking.JavaText;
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

    /** A pass that changes fewer than one sample in so many has hardly been tested. */
    private static final int SAMPLES_PER_CHANGE = 25;

    private final String law;
    private final Option<Long> seed;
    private final Findings<T> findings;
    private final Option<LimitExceeded> limit;

    LawReport(String law, Option<Long> seed, Findings<T> findings, Option<LimitExceeded> limit) {
        this.law = law;
        this.seed = seed;
        this.findings = findings;
        this.limit = limit;
    }

    /**
     * Whether the check ran to its end, found no counterexample, and saw the law hold of a tenth of the samples or
     * more.
     */
    public boolean isPassed() {
        return findings.failure().isEmpty()
                && limit.isEmpty()
                && findings.held() > 0
                && findings.held() * SAMPLES_PER_VERDICT >= tries();
    }

    /** The sample on which the law fails, after shrinking, if one was found. */
    public Option<T> counterexample() {
        return findings.failure().map(Counterexample::sample);
    }

    /** Why the law fails on the counterexample, if one was found. */
    public Option<Verdict> verdict() {
        return findings.failure().map(Counterexample::verdict);
    }

    /** The number of samples tested, up to and with the first that failed. Shrinking does not count. */
    public long tries() {
        return findings.held() + findings.skipped() + (findings.failure().isDefined() ? 1 : 0);
    }

    /** How many of them said nothing. */
    public long skipped() {
        return findings.skipped();
    }

    /** How many of them a pass changed, if the law is one of the {@link Contracts} for a pass. */
    public Option<Long> changed() {
        return findings.changed();
    }

    /** Why a check that passed shows little, if it does: the pass changed fewer than one sample in 25. */
    public Option<String> warning() {
        return changed()
                .filter(count -> isPassed() && count * SAMPLES_PER_CHANGE < tries())
                .map(count -> "the pass changed " + (count == 0 ? "no sample" : "few samples")
                        + ", so it has hardly been tested. Give the law more tries, or generators or samples with "
                        + "what the pass rewrites");
    }

    /** The interruption, if that ended the check or its shrinking. */
    public Option<LimitExceeded> limit() {
        return limit;
    }

    /** The outcome in words. A counterexample is written as Java, and the seed that finds it again is named. */
    public String message() {
        String tried = String.format(Locale.ROOT, "%,d", tries());
        String seeded = seed.map(value -> " with seed " + value).getOrElse("");
        if (findings.failure().isDefined()) {
            Counterexample<T> found = findings.failure().get();
            return describe(law, found.sample(), found.verdict()) + "\nFound at try " + tried + seeded
                    + (found.steps() == 0
                            ? "."
                            : ", and shrunk in " + found.steps() + (found.steps() == 1 ? " step." : " steps."));
        }
        String counts = String.format(Locale.ROOT, "%s tries%s, %,d of them skipped", tried, seeded, skipped());
        return isPassed()
                ? "The law \"" + law + "\" holds in " + counts + "."
                        + changed()
                                .fold(
                                        () -> "",
                                        count -> String.format(
                                                Locale.ROOT, " The pass changed %,d of the samples.", count))
                        + warning().fold(() -> "", text -> "\nWarning: " + text + ".")
                : "The law \"" + law + "\" is undecided after " + counts + ": "
                        + limit.map(LimitExceeded::message).getOrElse(findings.lastSkip()) + ".";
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
                && findings.equals(that.findings)
                && limit.equals(that.limit);
    }

    @Override
    public int hashCode() {
        return Objects.hash(law, seed, tries());
    }

    /** The {@link #message()}. */
    @Override
    public String toString() {
        return message();
    }
}
