package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;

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
    private final Value.Quoted program;
    private final Limits limits;

    private Machine(Value.Quoted program, Limits limits) {
        this.program = program;
        this.limits = limits;
    }

    /** The machine for a term, within the default limits. The term may be open and need have no type. */
    public static Machine of(Term term) {
        return new Machine(new Value.Quoted(Node.of(term), null), Limits.defaults());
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
        return Runner.run(new Snapshot(program, memory, Frame.entering(program), 0, streams, Footprint.FRESH), limits);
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
        State start = new State(requireNonNull(memory, "memory"), program.node);
        return new Stepper(start, limits, requireNonNull(streams, "streams")).trace();
    }

    @Override
    public String toString() {
        return "Machine(" + Stuck.brief(program.node.toTerm()) + ")";
    }
}
