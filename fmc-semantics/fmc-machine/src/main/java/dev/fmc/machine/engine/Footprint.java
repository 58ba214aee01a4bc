package dev.fmc.machine.engine;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.machine.memory.EntryCounter;

/**
 * What is known of the size of a run, kept across resumptions. A unit of work adds one literal at most, so the
 * {@link EntryCounter} need not be taken until the work since the last one could have used up the room that was left.
 *
 * @param counted the entries at the last census
 * @param workSince the work done since then
 * @param compiled the actions in the terms that were called from the initial memory or an input
 */
public record Footprint(long counted, long workSince, long compiled) {
    /** A census visits about this many entries in the time of one step. */
    private static final int ENTRIES_PER_UNIT = 2;

    public static final Footprint FRESH = new Footprint(0, 0, 0);

    /** The work before the next census. It may fill half the limit at least, which keeps their cost in proportion. */
    public long slack(long maxSize) {
        long room = Math.max(maxSize - counted, maxSize / 2);
        return counted > maxSize ? 0 : 1 + room / EntryCounter.LITERAL_WEIGHT - workSince;
    }

    public Footprint after(long work) {
        return new Footprint(counted, Sizes.add(workSince, work), compiled);
    }

    public Footprint recounted(long entries) {
        return new Footprint(entries, 0, compiled);
    }

    /** Charges for the last census, and holds it to the limit. */
    public void check(Budget budget) {
        budget.checkSize(counted);
        budget.spend(counted / ENTRIES_PER_UNIT);
    }

    /** Makes room for the code of a term of this size. */
    public Footprint compiling(long size, Budget budget) {
        long total = Sizes.add(compiled, size);
        budget.checkSize(total);
        return new Footprint(counted, workSince, total);
    }
}
