package dev.fmc.machine.host;

import dev.fmc.core.Location;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import org.jspecify.annotations.Nullable;

/** The locations that are bound to the host. */
public record HostStreams(Map<Location, HostInput> inputs, Map<Location, HostOutput> outputs) {
    public static final HostStreams NONE = new HostStreams(HashMap.empty(), HashMap.empty());

    public @Nullable HostInput input(Location location) {
        return inputs.get(location).getOrNull();
    }

    public @Nullable HostOutput output(Location location) {
        return outputs.get(location).getOrNull();
    }

    /** A copy for one run to draw from, which leaves the random streams here where they are. */
    HostStreams fork() {
        return inputs.isEmpty() ? this : new HostStreams(inputs.mapValues(HostInput::fork), outputs);
    }
}
