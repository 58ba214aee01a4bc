package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** All that one run of either machine has of the world outside: its budget, and its calls of the host's code. */
final class Effects {
    /**
     * The work limit is checked between actions. One that has begun may go this far beyond it, so that a run that is
     * resumed with however little work gets on, unless it comes to a huge operand or result.
     */
    private static final long OVERDRAFT = 1_000_000;

    private static final int STREAM_COST = 2;
    /** For each literal that an operator takes or gives. */
    private static final long LITERAL_COST = 8;

    final Limits limits;
    final Streams streams;
    final Budget budget;

    private final long maxWork;
    /** Whether the progress listener is running, whose exceptions are for the caller and no failure of the run. */
    private boolean reporting;

    Effects(Limits limits, Streams streams) {
        this.limits = limits;
        this.streams = streams.fork();
        this.maxWork = limits.bound(Limit.WORK);
        Limits lenient = limits.withWork(Sizes.add(maxWork, OVERDRAFT));
        this.budget = new Budget(limits.progress()
                .map(listener -> lenient.withProgress(work -> report(listener, work)))
                .getOrElse(lenient));
    }

    /** Runs the machine, and gives the limit or host failure that cut it short, if any. */
    @Nullable
    Failure attempt(Runnable machine) {
        try {
            checkInterrupt();
            machine.run();
            return null;
        } catch (Budget.Exhausted exhausted) {
            return LimitExceeded.of(exhausted.reason().limit(), limits);
        } catch (Thrown thrown) {
            return thrown.failure;
        }
    }

    /** The work that is left, which must be some. */
    long requireWork() {
        if (budget.spent() >= maxWork) {
            throw budget.exceeded(Limit.WORK);
        }
        return maxWork - budget.spent();
    }

    Option<Seq<Literal>> apply(Operator operator, Seq<Literal> operands) {
        checkInterrupt();
        budget.spend(LITERAL_COST * (operands.size() + operator.results().size()));
        try {
            return Primitives.apply(operator, operands, budget);
        } catch (Exception exception) {
            if (reporting || exception instanceof Budget.Exhausted) {
                throw exception;
            }
            throw new Thrown(exception, Location.MAIN, operator);
        }
    }

    /** The next value of an input; null at its end. */
    @Nullable
    Value draw(Location location, Input input) {
        beforeStream();
        try {
            return input.next();
        } catch (Exception exception) {
            throw new Thrown(exception, location, null);
        }
    }

    /** Hands a value to an output, and says whether it takes such a value. */
    boolean deliver(Location location, Output output, Value value) {
        beforeStream();
        Runnable delivery = output.delivery(value, new Readback(budget));
        if (delivery == null) {
            return false;
        }
        try {
            delivery.run();
            return true;
        } catch (Exception exception) {
            throw new Thrown(exception, location, null);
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

    /** Unwinds the machine to {@link #attempt}. */
    private static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient HostFailure failure;

        Thrown(Exception cause, Location location, @Nullable Operator operator) {
            super(null, cause, false, false);
            this.failure = new HostFailure(cause, location, operator);
            // Whoever threw this one cleared the flag. A host can throw it past the compiler, as Vavr's functions do.
            if (cause instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
