package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.host.HostStreams;
import dev.fmc.machine.stepping.Configuration;
import dev.fmc.machine.stepping.Stepper;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * A state of the paper's machine: a memory and a term. Immutable. States are equal when both of those are.
 *
 * <p>A state from a run or a trace of a script goes on in that script: its free variables name the definitions.
 */
public final class State {
    private final PreparedTerm program;
    private final Configuration state;

    State(PreparedTerm program, Configuration state) {
        this.program = program;
        this.state = state;
    }

    /** The state that runs this term from this memory. */
    public static State of(Memory memory, Term term) {
        requireNonNull(memory, "memory");
        return new State(new PreparedTerm(term), new Configuration(memory.values, Node.of(term)));
    }

    /** The memory. */
    public Memory memory() {
        return new Memory(state.memory());
    }

    /** The term that remains to be run. */
    public Term term() {
        return node().toTerm();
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
        Stepper stepper = new Stepper(program, state, requireNonNull(limits, "limits"), HostStreams.NONE);
        Configuration next = stepper.step();
        return next == null ? Either.left(new Run(stepper.end())) : Either.right(new State(program, next));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that && node().equals(that.node()) && memory().equals(that.memory());
    }

    @Override
    public int hashCode() {
        return 31 * memory().hashCode() + node().hashCode();
    }

    @Override
    public String toString() {
        return "(" + memory() + ", " + term() + ")";
    }

    Node node() {
        return state.term();
    }
}
