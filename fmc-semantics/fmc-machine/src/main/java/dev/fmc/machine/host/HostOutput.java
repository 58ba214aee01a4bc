package dev.fmc.machine.host;

import dev.fmc.machine.code.Value;
import dev.fmc.machine.memory.ValueReader;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A stream that the machine pushes to. */
public interface HostOutput {
    /** Reads a value back, and gives the call that hands it to the host; null if the host does not take it. */
    @Nullable
    Runnable delivery(Value value, ValueReader reader);

    /** Integers, which compiled code gives without boxing them. */
    record Longs(LongConsumer sink) implements HostOutput {
        @Override
        public @Nullable Runnable delivery(Value value, ValueReader reader) {
            return reader.simplify(value) instanceof Value.SmallInt small ? () -> sink.accept(small.number) : null;
        }
    }
}
