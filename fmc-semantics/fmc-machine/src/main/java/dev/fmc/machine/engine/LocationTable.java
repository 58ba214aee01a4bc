package dev.fmc.machine.engine;

import dev.fmc.core.Location;
import dev.fmc.machine.host.HostInput;
import dev.fmc.machine.host.HostOutput;
import dev.fmc.machine.host.HostStreams;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.StackMap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mutable view that one run has of its locations. Only those that it touches cost anything. */
public final class LocationTable {
    /** One location: its stack, and the streams that it is bound to. */
    public static final class Port {
        public final @Nullable HostInput input;
        public final @Nullable HostOutput output;

        public @Nullable Cell top;

        private final Location location;
        private final @Nullable Cell initial;

        private Port(Location location, StackMap memory, HostStreams streams) {
            this.location = location;
            this.input = streams.input(location);
            this.output = streams.output(location);
            this.initial = memory.cell(location);
            this.top = initial;
        }
    }

    /** Up to this many ports stay in the processor's cache. */
    private static final int FEW = 256;

    final StackMap initial;

    private final HostStreams streams;
    private final Map<Location, Port> byName = new LinkedHashMap<>();
    /** Spares a step from comparing names, which may be of any length. */
    private final IdentityHashMap<Location, Port> byIdentity = new IdentityHashMap<>(8);

    /** A cell is mostly pushed just after it was popped, and then needs no hashing. */
    private @Nullable Port latest;

    private int accesses;

    public LocationTable(StackMap initial, HostStreams streams) {
        this.initial = initial;
        this.streams = streams;
    }

    @SuppressWarnings("ReferenceEquality") // A miss costs only a look-up.
    public Port at(Location location) {
        accesses++;
        if (latest == null || latest.location != location) {
            Port port = byIdentity.get(location);
            latest = port == null ? open(location) : port;
        }
        return latest;
    }

    private Port open(Location location) {
        Port port = byName.computeIfAbsent(location, absent -> new Port(absent, initial, streams));
        byIdentity.put(location, port);
        return port;
    }

    /** The units of work beyond their steps that the accesses took since this was last asked. None among few ports. */
    public long takeCost() {
        long cost = 2L * accesses * (Integer.SIZE - Integer.numberOfLeadingZeros(byName.size() / FEW));
        accesses = 0;
        return cost;
    }

    /** The stacks that are not empty. Far cheaper than {@link #toMemory} where there are many. */
    public List<Cell> stacks() {
        List<Cell> stacks = new ArrayList<>();
        initial.stacks.forEach((location, top) -> {
            if (!byName.containsKey(location)) {
                stacks.add(top);
            }
        });
        for (Port port : byName.values()) {
            if (port.top != null) {
                stacks.add(port.top);
            }
        }
        return stacks;
    }

    /** The memory as it is now. */
    public StackMap toMemory() {
        StackMap memory = initial;
        for (Map.Entry<Location, Port> entry : byName.entrySet()) {
            Port port = entry.getValue();
            memory = port.top == port.initial ? memory : memory.with(entry.getKey(), port.top);
        }
        return memory;
    }
}
