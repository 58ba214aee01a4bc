package dev.fmc.machine.engine;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.machine.memory.EntryCounter;

/**
 * What is known of the size of a run, kept across resumptions. A unit of work adds one literal at most, so the entries
 * need not be counted until the work since the last count could have used up the room that was left.
 *
 * <p>A script's entries are counted by the clock instead: whenever its work passes a multiple of a fixed period. So
 * compiled code can skip a count that is sure to pass, and the next one still comes at the same step.
 *
 * @param counted the entries at the last count
 * @param countedAt the work done by then
 * @param work the work done by now, without that of counting and of finding ports
 * @param compiled the actions in the terms that were called from the initial memory or an input
 */
public record Footprint(long counted, long countedAt, long work, long compiled) {
    /** A count visits about this many entries in the time of one step. */
    private static final int ENTRIES_PER_UNIT = 2;

    public static final Footprint FRESH = new Footprint(0, 0, 0, 0);

    /** The work before the next count. It may fill half the limit at least, which keeps their cost in proportion. */
    long slack(long maxSize, boolean byTheClock) {
        if (counted > maxSize) {
            return 0;
        }
        long room = byTheClock ? maxSize / 2 : Math.max(maxSize - counted, maxSize / 2);
        long period = 1 + room / EntryCounter.LITERAL_WEIGHT;
        return period - (byTheClock ? countedAt % period : 0) - (work - countedAt);
    }

    Footprint after(long moreWork) {
        return new Footprint(counted, countedAt, Sizes.add(work, moreWork), compiled);
    }

    Footprint recounted(long entries) {
        return new Footprint(entries, work, work, compiled);
    }

    /** As if the entries were within the limit when so much more work has been done. */
    Footprint passedAfter(long moreWork) {
        return new Footprint(counted, work + moreWork, work, compiled);
    }

    /** Charges for the last count, and holds it to the limit. */
    void check(Budget budget) {
        budget.checkSize(counted);
        budget.spend(counted / ENTRIES_PER_UNIT);
    }

    /** Makes room for the code of a term of this size. */
    Footprint compiling(long size, Budget budget) {
        long total = Sizes.add(compiled, size);
        budget.checkSize(total);
        return new Footprint(counted, countedAt, work, total);
    }
}
