package dev.fmc.machine.engine;

import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.host.HostStreams;
import dev.fmc.machine.memory.CallFrame;
import dev.fmc.machine.memory.StackMap;

/** Everything that a run needs to go on. Immutable, so it may be resumed any number of times. */
public record Snapshot(
        PreparedTerm program,
        StackMap memory,
        CallFrame control,
        long steps,
        HostStreams streams,
        Footprint footprint) {

    /** A run that has yet to call this term: the program's own, or what the stepping machine has left of it. */
    public static Snapshot entering(
            PreparedTerm program, StackMap memory, Value term, long steps, HostStreams streams) {
        return new Snapshot(program, memory, CallFrame.entering(term), steps, streams, Footprint.FRESH);
    }
}
