package dev.fmc.reduction.normalizer;

import org.jspecify.annotations.Nullable;

/** A closure whose first call is under way, and has so far depended on nothing outside the closure. */
final class Update {
    final Thunk closure;
    /** The pending pushes from this stamp on are its own. */
    final long stamp;
    /** How many items and frames there were before the call. All further ones are its own. */
    final int items;

    final int frames;
    final @Nullable Update outer;

    Update(Thunk closure, long stamp, int items, int frames, @Nullable Update outer) {
        this.closure = closure;
        this.stamp = stamp;
        this.items = items;
        this.frames = frames;
        this.outer = outer;
    }
}
