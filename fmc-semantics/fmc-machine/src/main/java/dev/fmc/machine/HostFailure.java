package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** An operator, an input or an output of the host's threw an exception. The action that called it is not taken. */
public final class HostFailure implements Failure {
    private final Exception cause;
    private final Location location;
    private final @Nullable Operator operator;

    HostFailure(Exception cause, Location location, @Nullable Operator operator) {
        this.cause = cause;
        this.location = location;
        this.operator = operator;
    }

    /** What the host's code threw. */
    public Exception cause() {
        return cause;
    }

    /** The location of the input or output; the main one for an operator. */
    public Location location() {
        return location;
    }

    /** The operator that failed; none for an input or an output. */
    public Option<Operator> operator() {
        return Option.of(operator);
    }

    @Override
    public String message() {
        return (operator == null ? "the host's stream at " + location : "the host's operator " + operator) + " threw "
                + cause;
    }

    @Override
    public String toString() {
        return message();
    }
}
