package dev.fmc.types.solver;

import dev.fmc.core.Location;
import org.jspecify.annotations.Nullable;

/** The constraints have no solution, given the guesses in the reason. */
public final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Reason reason;
    private final transient @Nullable Clash clash;
    private final transient @Nullable Location location;
    private final boolean ofHeights;
    /** A binder whose type contained itself when the conflict arose; -1 if none did. */
    int circular = -1;

    /** Two types that had to be equal, each with the {@linkplain Solver#at demand} from which it came, if that is known. */
    public record Clash(
            PartialType left,
            PartialType right,
            @Nullable Object leftFrom,
            @Nullable Object rightFrom) {}

    Conflict(Reason reason, @Nullable Clash clash, @Nullable Location location, boolean ofHeights) {
        super(null, null, false, false);
        this.reason = reason;
        this.clash = clash;
        this.location = location;
        this.ofHeights = ofHeights;
    }

    /** The location whose stack would have had two heights, if that is the conflict. */
    public @Nullable Location uneven() {
        return ofHeights ? location : null;
    }

    /** The location of the stacks that were being compared, if any were. */
    public @Nullable Location location() {
        return location;
    }

    /** The innermost pair of types that could not be made equal, if the conflict arose in such a pair. */
    public @Nullable Clash clash() {
        return clash;
    }
}
