package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.TextPosition;
import dev.fmc.machine.host.HostException;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** An operator, an input or an output of the host's threw an exception. The action that called it is not taken. */
public final class HostFailure implements Failure {
    private final Exception cause;
    private final Location location;
    private final @Nullable Operator operator;
    private final Blame blame;

    HostFailure(HostException failure, Blame blame) {
        this.cause = failure.thrown;
        this.location = failure.location;
        this.operator = failure.operator;
        this.blame = blame;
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

    /** The definition that holds the action, in a script. For an action of the prelude, the one that names it. */
    public Option<String> definition() {
        return blame.definition();
    }

    /**
     * The line and column of the action: in the text of the script or the term, or as a compiler marked it. For an
     * action of the prelude, those of the name that led into it.
     */
    public Option<TextPosition> source() {
        return blame.source();
    }

    @Override
    public String message() {
        return blame.place().map(place -> place + ", ").getOrElse("")
                + (operator == null ? "the host's stream at " + location : "the host's operator " + operator)
                + " threw " + cause;
    }

    @Override
    public String toString() {
        return message();
    }
}
