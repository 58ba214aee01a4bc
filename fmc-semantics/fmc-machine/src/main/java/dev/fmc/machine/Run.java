package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.engine.RunEnd;
import dev.fmc.machine.engine.Runner;
import dev.fmc.machine.engine.Snapshot;
import dev.fmc.machine.host.HostException;
import dev.fmc.machine.memory.ValueReader;
import dev.fmc.machine.stepping.Configuration;
import io.vavr.control.Either;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/**
 * How a run of the machine ended: halted, stuck, at a limit, or in a failure of the host's code. Exactly one holds.
 * Immutable.
 *
 * <p>A run counts as halted or stuck only once the terms in its memory are built. If they are too large for that, it
 * ends at a limit, with all its steps taken.
 */
public final class Run {
    private final Snapshot end;
    private final Memory memory;
    private final Limits limits;
    private final @Nullable Failure failure;

    Run(RunEnd ending) {
        this.end = ending.snapshot();
        this.memory = new Memory(ending.memory());
        this.limits = ending.limits();
        this.failure = failureOf(ending);
    }

    private static @Nullable Failure failureOf(RunEnd ending) {
        Either<LimitExceeded, HostException> cut = ending.cut();
        Node.Action head = ending.head();
        if (cut != null && cut.isLeft()) {
            return cut.getLeft();
        } else if (head == null) {
            return null;
        }
        Blame blame = new Blame(ending.snapshot(), head);
        return cut == null ? Stuck.of(head, ending.memory(), blame) : new HostFailure(cut.get(), blame);
    }

    /** Whether the term was run to nil. */
    public boolean isHalted() {
        return failure == null;
    }

    /** Whether the machine has no next step, though the term is not nil. */
    public boolean isStuck() {
        return failure instanceof Stuck;
    }

    /** The pushes, pops and operators that were taken, with those of the runs that this one resumes. */
    public long steps() {
        return end.steps();
    }

    /** The memory at the end, however the run ended. */
    public Memory memory() {
        return memory;
    }

    /** Why and where the machine is stuck, if it is. */
    public Option<Stuck> stuck() {
        return failure instanceof Stuck stuck ? Option.some(stuck) : Option.none();
    }

    /** The limit that was reached, or the interruption, if the run ended so. */
    public Option<LimitExceeded> limit() {
        return failure instanceof LimitExceeded limit ? Option.some(limit) : Option.none();
    }

    /** What the host's code threw, if the run ended so. */
    public Option<HostFailure> hostFailure() {
        return failure instanceof HostFailure thrown ? Option.some(thrown) : Option.none();
    }

    /** The memory if the run halted; otherwise its {@link Stuck}, {@link LimitExceeded} or {@link HostFailure}. */
    public Either<Failure, Memory> result() {
        return failure == null ? Either.right(memory()) : Either.left(failure);
    }

    /**
     * The paper's state at the end: the memory, and the term that remains.
     *
     * @throws FmcException if they cannot be built within the default limits
     */
    public State state() {
        return Budget.orThrow(state(Limits.defaults()));
    }

    /** As {@link #state()}, within limits. */
    public Either<LimitExceeded, State> state(Limits within) {
        return Budget.run(
                within,
                budget -> new State(
                        end.program(),
                        new Configuration(memory.values.settle(budget), new ValueReader(budget).node(end.control()))));
    }

    /** As {@link #resume(Limits)}, with the limits of this run. */
    public Run resume() {
        return resume(limits);
    }

    /**
     * Goes on from where this run ended, with the same streams and a fresh allowance of work. An action that was stuck
     * or failed is tried again, which helps if the host's input has more to give. This run is unchanged, and may be
     * resumed again.
     */
    public Run resume(Limits within) {
        requireNonNull(within, "within");
        return isHalted() ? this : new Run(Runner.run(end, within));
    }

    /** How the run ended and after how many steps, without the memory. */
    @Override
    public String toString() {
        String after = "after " + steps() + (steps() == 1 ? " step" : " steps");
        return failure == null ? "halted " + after : after + ", " + failure.message();
    }
}
