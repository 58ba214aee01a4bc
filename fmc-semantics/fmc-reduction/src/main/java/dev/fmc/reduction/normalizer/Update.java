package dev.fmc.reduction.normalizer;

import org.jspecify.annotations.Nullable;

/** A thunk whose first call is under way, and has so far depended on nothing outside the thunk. */
final class Update {
    final Thunk thunk;
    /** The pending pushes from this stamp on are its own. */
    final long stamp;
    /** How many items and frames there were before the call. All further ones are its own. */
    final int items;

    final int frames;
    final @Nullable Update outer;

    Update(Thunk thunk, long stamp, int items, int frames, @Nullable Update outer) {
        this.thunk = thunk;
        this.stamp = stamp;
        this.items = items;
        this.frames = frames;
        this.outer = outer;
    }
}
