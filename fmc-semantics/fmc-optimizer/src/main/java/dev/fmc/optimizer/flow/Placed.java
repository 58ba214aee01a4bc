package dev.fmc.optimizer.flow;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Origin;
import org.jspecify.annotations.Nullable;

/** An operand that is wanted on a location, with the origin for its push. A list of these goes from the bottom up. */
public record Placed(
        Location location,
        Operand operand,
        Type type,
        @Nullable Origin origin) {
    public Placed(Location location, Operand operand, Type type) {
        this(location, operand, type, operand.origin());
    }
}
