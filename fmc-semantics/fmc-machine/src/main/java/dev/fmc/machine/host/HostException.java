package dev.fmc.machine.host;

import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import org.jspecify.annotations.Nullable;

/** What the host's code threw. It unwinds a machine to {@link Effects#attempt}, and never reaches a user. */
public final class HostException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Exception thrown;
    /** That of the stream; the main one for an operator. */
    public final transient Location location;

    public final transient @Nullable Operator operator;

    public HostException(Exception thrown, Location location, @Nullable Operator operator) {
        super(null, thrown, false, false);
        this.thrown = thrown;
        this.location = location;
        this.operator = operator;
        // Whoever threw this one cleared the flag. A host can throw it past the compiler, as Vavr's functions do.
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }
}
