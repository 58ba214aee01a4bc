package dev.fmc.machine;

import org.jspecify.annotations.Nullable;

/**
 * Everything that a run needs to go on. Immutable, so it may be resumed any number of times.
 *
 * @param program the term that positions refer to; null if the run began in the stepping machine
 */
record Snapshot(
        Value.@Nullable Quoted program,
        Memory memory,
        Frame control,
        long steps,
        Streams streams,
        Footprint footprint) {

    /** The same, for the environment machine to put its values in. */
    Snapshot owned() {
        return new Snapshot(program, memory.owned(), control, steps, streams, footprint);
    }
}
