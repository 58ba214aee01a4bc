package dev.fmc.machine;

import org.jspecify.annotations.Nullable;

/** A stream that the machine pushes to. */
interface Output {
    /** Reads a value back, and gives the call that hands it to the host; null if the host does not take it. */
    @Nullable
    Runnable delivery(Value value, Readback readback);
}
