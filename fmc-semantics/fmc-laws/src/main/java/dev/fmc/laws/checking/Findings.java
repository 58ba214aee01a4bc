package dev.fmc.laws.checking;

import dev.fmc.laws.Verdict;
import io.vavr.control.Option;

/**
 * What a check of a law found.
 *
 * @param lastSkip why the last skipped sample was
 * @param changed how many samples a pass changed, if the law is about one
 */
public record Findings<T>(
        long held, long skipped, String lastSkip, Option<Long> changed, Option<Counterexample<T>> failure) {
    /** The verdict on one sample, and whether a pass changed it. */
    public record Observation(Verdict verdict, Option<Boolean> changed) {}

    /** The sample that ended a check, after so many steps of shrinking. */
    public record Counterexample<T>(T sample, Verdict verdict, int steps) {}

    public static <T> Findings<T> none() {
        return new Findings<>(0, 0, "there were no samples", Option.none(), Option.none());
    }

    Findings<T> with(Observation seen) {
        Verdict verdict = seen.verdict();
        return new Findings<>(
                held + (verdict.isHolding() ? 1 : 0),
                skipped + (verdict.isSkipped() ? 1 : 0),
                verdict.isSkipped() ? verdict.reason() : lastSkip,
                seen.changed().map(yes -> changed.getOrElse(0L) + (yes ? 1 : 0)).orElse(changed),
                failure);
    }

    Findings<T> failingAt(T sample, Verdict verdict) {
        int steps = failure.map(before -> before.steps() + 1).getOrElse(0);
        return new Findings<>(
                held, skipped, lastSkip, changed, Option.some(new Counterexample<>(sample, verdict, steps)));
    }
}
