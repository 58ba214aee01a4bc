package dev.fmc.types.solver;

import org.jspecify.annotations.Nullable;

/** The constraints have no solution, given the guesses in the reason. */
public final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Reason reason;
    private final transient @Nullable Clash clash;

    /** Two types that had to be equal. */
    public record Clash(PartialType left, PartialType right) {}

    Conflict(Reason reason, @Nullable Clash clash) {
        super(null, null, false, false);
        this.reason = reason;
        this.clash = clash;
    }

    /** The innermost pair of types that could not be made equal, if the conflict arose in such a pair. */
    public @Nullable Clash clash() {
        return clash;
    }
}
