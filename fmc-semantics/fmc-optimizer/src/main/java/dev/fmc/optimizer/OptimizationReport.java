package dev.fmc.optimizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.LimitExceeded;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * How an optimisation went. Its result is correct in any case. Immutable.
 *
 * @param sizeBefore the actions in the program, or in all definitions of the script, that was given
 * @param sizeAfter those in the result
 * @param limit the limit or the interruption that stopped it early, so that the result is the best that it had by then
 */
public record OptimizationReport(long sizeBefore, long sizeAfter, Option<LimitExceeded> limit) {
    /** A report. */
    public OptimizationReport {
        requireNonNull(limit, "limit");
    }

    /** Whether the optimiser did all that it can. */
    public boolean isComplete() {
        return limit.isEmpty();
    }

    /** Such as {@code from 120 actions to 45}, and then why it stopped early if it did. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "from %,d actions to %,d", sizeBefore, sizeAfter)
                + limit.map(reached -> "; incomplete: " + reached.message()).getOrElse("");
    }
}
