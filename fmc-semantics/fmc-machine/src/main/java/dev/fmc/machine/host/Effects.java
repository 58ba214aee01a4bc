package dev.fmc.machine.host;

import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** All that one run of either machine has of the world outside: its budget, and its calls of the host's code. */
public final class Effects {
    /**
     * The work limit is checked between actions. One that has begun may go this far beyond it, so that a run that is
     * resumed with however little work gets on, unless it comes to a huge operand or result.
     */
    private static final long OVERDRAFT = 1_000_000;

    public static final int STREAM_COST = 2;
    /** For each literal that an operator takes or gives. */
    public static final long LITERAL_COST = 8;

    public final Limits limits;
    public final HostStreams streams;
    public final Budget budget;

    private final PreparedTerm program;
    private final long maxWork;
    /** Whether the progress listener is running, whose exceptions are for the caller and no failure of the run. */
    private boolean reporting;

    public Effects(PreparedTerm program, Limits limits, HostStreams streams) {
        this.program = program;
        this.limits = limits;
        this.streams = streams.fork();
        this.maxWork = limits.bound(Limit.WORK);
        Limits lenient = limits.withWork(Sizes.add(maxWork, OVERDRAFT));
        this.budget = new Budget(limits.progress()
                .map(listener -> lenient.withProgress(work -> report(listener, work)))
                .getOrElse(lenient));
    }

    /**
     * Runs the machine. Gives the limit that cut it short on the left, a failure of the host's on the right, or null.
     */
    public @Nullable Either<LimitExceeded, HostException> attempt(Runnable machine) {
        try {
            checkInterrupt();
            machine.run();
            return null;
        } catch (Budget.Exhausted exhausted) {
            return Either.left(LimitExceeded.of(exhausted.reason().limit(), limits));
        } catch (HostException thrown) {
            return Either.right(thrown);
        }
    }

    /** The work that is left, which must be some. */
    public long requireWork() {
        if (budget.spent() >= maxWork) {
            throw budget.exceeded(Limit.WORK);
        }
        return maxWork - budget.spent();
    }

    public Option<Seq<Literal>> apply(Operator operator, Seq<Literal> operands) {
        checkInterrupt();
        budget.spend(LITERAL_COST * (operands.size() + operator.results().size()));
        try {
            return Primitives.apply(operator, operands, budget);
        } catch (Exception exception) {
            if (reporting || exception instanceof Budget.Exhausted) {
                throw exception;
            }
            throw new HostException(exception, Location.MAIN, operator);
        }
    }

    /** The next value of an input; null at its end. */
    public @Nullable Value draw(Location location, HostInput input) {
        beforeStream();
        Value value;
        try {
            value = input.next();
        } catch (Exception exception) {
            throw new HostException(exception, location, null);
        }
        // Nothing may stop the action now. A term that is beyond the size limit can be moved, but is never run.
        return value instanceof Value.Quoted term && term.node.hasFree() && term.node.size() <= limits.bound(Limit.SIZE)
                ? program.admit(term, Budget.uninterruptible(Limits.none()))
                : value;
    }

    /** Hands a value to an output, and says whether it takes such a value. */
    public boolean deliver(Location location, HostOutput output, Value value) {
        beforeStream();
        Runnable delivery = output.delivery(value, new ValueReader(budget));
        if (delivery == null) {
            return false;
        }
        try {
            delivery.run();
            return true;
        } catch (Exception exception) {
            throw new HostException(exception, location, null);
        }
    }

    /** Charges first: once the host has been called, nothing may stop the action. */
    private void beforeStream() {
        checkInterrupt();
        budget.spend(STREAM_COST);
    }

    /** The budget looks only now and then, and the host's code may be slow. */
    private void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw budget.exceeded(Limit.INTERRUPT);
        }
    }

    private void report(LongConsumer listener, long work) {
        reporting = true;
        listener.accept(work);
        reporting = false;
    }
}
