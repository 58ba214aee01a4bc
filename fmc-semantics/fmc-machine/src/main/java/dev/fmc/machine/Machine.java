package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.engine.Runner;
import dev.fmc.machine.engine.Snapshot;
import dev.fmc.machine.stepping.Configuration;
import dev.fmc.machine.stepping.Stepper;
import io.vavr.collection.Seq;

/**
 * A term, ready to be run any number of times and from any number of threads. Immutable. The first run prepares the
 * term, in linear time, and later runs share that work.
 *
 * <pre>{@code
 * Run run = Machine.of(term).run(Memory.empty().push(Location.RND, 3));
 * }</pre>
 *
 * <p>{@link #run} uses environments, and makes tail calls in constant space. {@link #trace} substitutes, as the paper
 * does, and keeps every state. They take the same steps to the same memory.
 */
public final class Machine {
    private final PreparedTerm program;
    private final Limits limits;

    private Machine(PreparedTerm program, Limits limits) {
        this.program = program;
        this.limits = limits;
    }

    /** The machine for a term, within the default limits. The term may be open and need have no type. */
    public static Machine of(Term term) {
        return new Machine(PreparedTerm.of(term), Limits.defaults());
    }

    /** This machine within other limits, which apply to each run by itself. */
    public Machine within(Limits newLimits) {
        return new Machine(program, requireNonNull(newLimits, "limits"));
    }

    /** Runs from the empty memory. */
    public Run run() {
        return run(Memory.empty());
    }

    /** Runs from a memory. */
    public Run run(Memory memory) {
        return run(memory, Streams.none());
    }

    /** Runs from a memory, with some locations bound to the host. */
    public Run run(Memory memory, Streams streams) {
        requireNonNull(memory, "memory");
        requireNonNull(streams, "streams");
        return new Run(
                Runner.run(Snapshot.entering(program, memory.values, program.entry, 0, streams.bindings), limits));
    }

    /** Runs from the empty memory, and keeps every state. */
    public Trace trace() {
        return trace(Memory.empty());
    }

    /** Runs from a memory, and keeps every state. All of them together count towards the size limit. */
    public Trace trace(Memory memory) {
        return trace(memory, Streams.none());
    }

    /** As {@link #trace(Memory)}, with some locations bound to the host. */
    public Trace trace(Memory memory, Streams streams) {
        Configuration start = new Configuration(requireNonNull(memory, "memory").values, program.entry.node);
        Stepper stepper = new Stepper(program, start, limits, requireNonNull(streams, "streams").bindings);
        Seq<State> states = stepper.trace().map(state -> new State(program, state));
        return new Trace(states, new Run(stepper.end()), limits);
    }

    @Override
    public String toString() {
        return "Machine(" + Stuck.brief(program.entry.node.toTerm()) + ")";
    }
}
