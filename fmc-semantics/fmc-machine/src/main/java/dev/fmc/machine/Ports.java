package dev.fmc.machine;

import dev.fmc.core.Location;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mutable view that one run has of its locations. Only those that it touches cost anything. */
final class Ports {
    private static final int CACHED = 16;

    /** One location: its stack, and the streams that it is bound to. */
    static final class Port {
        final Location location;
        final @Nullable Input input;
        final @Nullable Output output;

        @Nullable
        Cell top;

        private @Nullable Cell initial;

        private Port(Location location, Memory memory, Streams streams) {
            this.location = location;
            this.input = streams.input(location);
            this.output = streams.output(location);
            this.top = memory.cell(location);
            this.initial = top;
        }
    }

    private final Streams streams;
    private final Map<Location, Port> ports = new HashMap<>();
    private final @Nullable Port[] recent = new Port[CACHED];
    private Memory memory;

    Ports(Memory memory, Streams streams) {
        this.memory = memory;
        this.streams = streams;
    }

    Port at(Location location) {
        int slot = location.hashCode() & (CACHED - 1);
        Port port = recent[slot];
        if (port == null || !port.location.equals(location)) {
            port = ports.computeIfAbsent(location, absent -> new Port(absent, memory, streams));
            recent[slot] = port;
        }
        return port;
    }

    /** The memory as it is now, with this main stack. */
    Memory toMemory(@Nullable Cell main) {
        at(Location.MAIN).top = main;
        for (Port port : ports.values()) {
            if (port.top != port.initial) {
                memory = memory.with(port.location, port.top);
                port.initial = port.top;
            }
        }
        return memory;
    }
}
