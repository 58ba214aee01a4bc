package dev.fmc.types.solver;

import dev.fmc.core.Limit;
import java.util.OptionalInt;

/** Known differences between the lengths of rows. They make the occurs check on rows take logarithmic time. */
final class RowLengths {
    /** Far beyond any stack that fits in memory, and far from overflow. */
    private static final int MAX_DIFFERENCE = 1 << 29;

    private final UnionFind store;

    /** An unknown number, which exceeds its parent by {@code excess}. */
    static final class Height extends UnionNode<Height> {
        int excess;
    }

    RowLengths(UnionFind store) {
        this.store = store;
    }

    /** The length of {@code a} less that of {@code b}, if it is known. Only then does it add to the reason. */
    OptionalInt difference(Row a, Row b) {
        Reason before = store.because;
        if (store.find(a.height) == store.find(b.height)) {
            return OptionalInt.of(bounded(aboveRoot(a) - aboveRoot(b)));
        }
        store.because = before;
        return OptionalInt.empty();
    }

    /** Records that {@code a} is longer than {@code b} by this much. */
    void relate(Row a, Row b, int difference) {
        Reason before = store.because;
        Height rootOfA = store.find(a.height);
        Height rootOfB = store.find(b.height);
        int gap = bounded(difference - aboveRoot(a) + aboveRoot(b));
        if (rootOfA != rootOfB) {
            Height lower = store.union(rootOfA, rootOfB);
            lower.excess = lower == rootOfA ? gap : -gap;
        } else if (gap != 0) {
            throw store.uneven();
        }
        store.because = before;
    }

    /** The length of a row less the root of its height. */
    static long aboveRoot(Row row) {
        long sum = row.offset;
        for (Height at = row.height; at.parent != null; at = at.parent) {
            sum += at.excess;
        }
        return sum;
    }

    private int bounded(long difference) {
        if (Math.abs(difference) > MAX_DIFFERENCE) {
            throw store.budget.exceeded(Limit.SIZE);
        }
        return (int) difference;
    }
}
