package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/** A state of the paper's machine: a memory and a term. Immutable. States are equal when both of those are. */
public final class State {
    private final Memory memory;
    private final Node term;

    State(Memory memory, Node term) {
        this.memory = memory;
        this.term = term;
    }

    /** The state that runs this term from this memory. */
    public static State of(Memory memory, Term term) {
        return new State(requireNonNull(memory, "memory"), Node.of(term));
    }

    /** The memory. */
    public Memory memory() {
        return memory;
    }

    /** The term that remains to be run. */
    public Term term() {
        return term.toTerm();
    }

    /** As {@link #step(Limits)}, within the default limits. */
    public Either<Run, State> step() {
        return step(Limits.defaults());
    }

    /**
     * The state after one push, pop or operator. If there is none, the run of no steps that ends here, which says why:
     * it is halted, stuck, at a limit or in a failure of the host's operator.
     */
    public Either<Run, State> step(Limits limits) {
        return new Stepper(this, requireNonNull(limits, "limits"), Streams.none()).step();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that && term.equals(that.term) && memory.equals(that.memory);
    }

    @Override
    public int hashCode() {
        return 31 * memory.hashCode() + term.hashCode();
    }

    @Override
    public String toString() {
        return "(" + memory + ", " + term() + ")";
    }

    Node node() {
        return term;
    }
}
