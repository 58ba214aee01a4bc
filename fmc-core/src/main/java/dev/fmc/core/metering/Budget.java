package dev.fmc.core.metering;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import io.vavr.control.Either;
import java.util.function.Function;

/**
 * The meter of one operation, on one thread. An engine reports its work and its sizes here, and is unwound by
 * {@link Exhausted} when a limit is reached or the thread is interrupted.
 */
public final class Budget {
    private static final int POLL_INTERVAL = 1 << 16;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Limits limits;
    private final boolean interruptible;
    private final long maxWork;
    private final long maxSize;
    private long spent;
    /** The work at which {@link #poll} is next due. Starts at 0, so that an earlier interruption is seen at once. */
    private long checkpoint;

    public Budget(Limits limits) {
        this(limits, true);
    }

    private Budget(Limits limits, boolean interruptible) {
        this.interruptible = interruptible;
        this.limits = requireNonNull(limits, "limits");
        this.maxWork = limits.bound(Limit.WORK);
        this.maxSize = limits.bound(Limit.SIZE);
    }

    /** A budget for methods such as {@code toString}, which must work on an interrupted thread too. */
    public static Budget uninterruptible(Limits limits) {
        return new Budget(limits, false);
    }

    /** Runs an operation on a fresh budget. */
    public static <T> Either<LimitExceeded, T> run(Limits limits, Function<Budget, T> operation) {
        try {
            return Either.right(operation.apply(new Budget(limits)));
        } catch (Exhausted exhausted) {
            return Either.left(exhausted.reason());
        }
    }

    /** The result, or its failure thrown. */
    public static <T> T orThrow(Either<? extends Failure, T> result) {
        return result.getOrElseThrow(failure -> new FmcException(failure));
    }

    public Limits limits() {
        return limits;
    }

    /** The limits for an operation that is run as a part of this one. It reports no progress of its own. */
    public Limits inner() {
        return limits.withProgress(work -> {});
    }

    /** The result of an inner operation. A limit that it reached ends this one too. */
    public <T> T require(Either<LimitExceeded, T> result) {
        return result.getOrElseThrow(reached -> exceeded(reached.limit()));
    }

    public long spent() {
        return spent;
    }

    /** Charges work. A unit is about one step of the fast machine, or four bytes that stay allocated. */
    public void spend(long units) {
        spent = Sizes.add(spent, units);
        if (spent > checkpoint) {
            poll();
        }
    }

    /** Requires a term, a type or a live structure to be within {@link Limit#SIZE}. */
    public void checkSize(long size) {
        if (size > maxSize) {
            throw exceeded(Limit.SIZE);
        }
    }

    /** An amount as the length of an array. One that no array can hold is beyond the limit, even if that is lifted. */
    public int length(Limit limit, long amount) {
        if (amount > LONGEST_ARRAY) {
            throw exceeded(limit);
        }
        return (int) amount;
    }

    /** Requires an amount to be within a limit. */
    public void check(Limit limit, long amount) {
        if (amount > limits.bound(limit)) {
            throw exceeded(limit);
        }
    }

    /** The signal to throw when this limit is reached. */
    public Exhausted exceeded(Limit limit) {
        return new Exhausted(LimitExceeded.of(limit, limits));
    }

    private void poll() {
        if (interruptible && Thread.currentThread().isInterrupted()) {
            throw exceeded(Limit.INTERRUPT);
        }
        if (spent > maxWork) {
            throw exceeded(Limit.WORK);
        }
        if (spent > POLL_INTERVAL) {
            limits.progress().forEach(listener -> listener.accept(spent));
        }
        checkpoint = Math.min(maxWork, Sizes.add(spent, POLL_INTERVAL));
    }

    /** Unwinds an engine to its entry point, which returns the reason as a value. Never reaches a user. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient LimitExceeded reason;

        private Exhausted(LimitExceeded reason) {
            super(reason.message(), null, false, false);
            this.reason = reason;
        }

        public LimitExceeded reason() {
            return reason;
        }
    }
}
