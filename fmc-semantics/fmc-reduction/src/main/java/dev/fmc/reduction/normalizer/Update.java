package dev.fmc.reduction.normalizer;

import org.jspecify.annotations.Nullable;

/**
 * A closure whose first call is under way, and has so far depended on nothing outside the closure. The pending pushes
 * from {@code stamp} on, and the frames above {@code frames}, are its own.
 */
final class Update {
    final Closure closure;
    final long stamp;
    final @Nullable Frame frames;
    final @Nullable Update outer;

    Update(Closure closure, long stamp, @Nullable Frame frames, @Nullable Update outer) {
        this.closure = closure;
        this.stamp = stamp;
        this.frames = frames;
        this.outer = outer;
    }
}
