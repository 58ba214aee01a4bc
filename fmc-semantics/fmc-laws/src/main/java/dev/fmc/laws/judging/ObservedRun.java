package dev.fmc.laws.judging;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.dsl.Script;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** A run of a script, with all that it did on the locations whose order counts. */
record ObservedRun(Run run, List<Event> events) {
    private static final List<Location> STREAMS = List.of(Location.IN, Location.OUT, Location.RND, Location.ND);

    /** A push or a pop. */
    record Event(Location location, boolean isPush, Term value) {
        @Override
        public String toString() {
            return (isPush ? "pushes " + value + " to " : "pops " + value + " from ") + location;
        }
    }

    /** Those locations are kept by the host, which takes their entries from the memory and logs each use. */
    static ObservedRun of(Script script, Iterable<Location> declared, Memory memory) {
        List<Event> events = new ArrayList<>();
        Seq<Location> observed = Vector.ofAll(declared).appendAll(STREAMS).distinct();
        Streams streams = Streams.none();
        for (Location location : observed) {
            Deque<Term> stack = new ArrayDeque<>(memory.stack(location).asJava());
            Iterator<Term> pops = new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return !stack.isEmpty();
                }

                @Override
                public Term next() {
                    events.add(new Event(location, false, stack.getLast()));
                    return stack.removeLast();
                }
            };
            streams = streams.withInput(location, pops).withOutput(location, value -> {
                events.add(new Event(location, true, value));
                stack.addLast(value);
            });
        }
        Memory rest = memory.locations()
                .removeAll(observed)
                .foldLeft(Memory.empty(), (kept, location) -> kept.pushAll(location, memory.stack(location)));
        Run run = script.run(rest, streams);
        Trial.stopUnlessLooping(run);
        return new ObservedRun(run, events);
    }

    boolean isCut() {
        return run.limit().isDefined();
    }
}
