package dev.fmc.types.solver;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The union-find forests, with a trail by which changes are undone and a record of what each deduction rests on. */
final class UnionFind {
    final Budget budget;
    /** What the deduction in progress rests on. Following a link adds to it, and making a link records it. */
    Reason because = Reason.NONE;
    /** The innermost pair of types that the deduction in progress is making equal. */
    Conflict.@Nullable Clash focus;

    /** The location of the rows that it is comparing. */
    @Nullable
    Location location;

    private final List<Runnable> trail = new ArrayList<>();
    private boolean recording = true;

    UnionFind(Budget budget) {
        this.budget = budget;
    }

    <T extends UnionNode<T>> T find(T node) {
        T at = node;
        for (T parent = at.parent; parent != null; parent = at.parent) {
            because = because.and(at.why);
            at = parent;
        }
        return at;
    }

    <T extends UnionNode<T>> void link(T root, T parent) {
        root.parent = parent;
        root.why = because;
        onUndo(() -> root.parent = null);
    }

    /** Links two roots by rank, and gives the one that is a root no longer. */
    <T extends UnionNode<T>> T union(T a, T b) {
        T lower = a.rank < b.rank ? a : b;
        T higher = a.rank < b.rank ? b : a;
        if (a.rank == b.rank) {
            higher.rank++;
            onUndo(() -> higher.rank--);
        }
        link(lower, higher);
        return lower;
    }

    Conflict conflict() {
        return new Conflict(because, focus, location, false);
    }

    /** A conflict between the lengths of rows. */
    Conflict uneven() {
        return new Conflict(because, focus, location, true);
    }

    /** Ends the deduction in progress. */
    void forget() {
        because = Reason.NONE;
        focus = null;
        location = null;
    }

    void onUndo(Runnable undo) {
        if (recording) {
            trail.add(undo);
        }
    }

    int mark() {
        return trail.size();
    }

    void undoTo(int mark) {
        budget.spend(trail.size() - mark);
        while (trail.size() > mark) {
            trail.remove(trail.size() - 1).run();
        }
    }

    /** Makes the changes so far permanent. */
    void commit() {
        trail.clear();
    }

    /** Makes every change permanent from now on, which saves the memory of the trail. */
    void stopRecording() {
        recording = false;
    }
}
