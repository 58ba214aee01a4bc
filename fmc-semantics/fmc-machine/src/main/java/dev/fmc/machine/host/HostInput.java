package dev.fmc.machine.host;

import dev.fmc.machine.code.Value;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** A stream that the machine pops from. */
public interface HostInput {
    /** The next value; null at the end. */
    @Nullable
    Value next();

    /** The stream from here on, for another run. A stream of the host's cannot be rewound, so is shared. */
    default HostInput fork() {
        return this;
    }

    /** Integers, which compiled code takes without boxing them. */
    record Longs(PrimitiveIterator.OfLong values) implements HostInput {
        @Override
        public @Nullable Value next() {
            return values.hasNext() ? new Value.SmallInt(values.nextLong(), null) : null;
        }
    }
}
