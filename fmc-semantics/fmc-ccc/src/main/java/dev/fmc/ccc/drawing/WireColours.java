package dev.fmc.ccc.drawing;

import dev.fmc.core.Location;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The colours of the locations in one diagram: the paper's, and for other locations the next of a few in turn. */
final class WireColours {
    static final String INK = "#1f2328";

    private static final Map<Location, String> FIXED = Map.of(
            Location.MAIN, INK,
            Location.RND, "#cf222e",
            Location.OUT, "#b35900",
            Location.IN, "#1a7f37",
            Location.ND, "#8250df");
    private static final List<String> OTHERS = List.of("#0a58ca", "#bf3989", "#0f7b85", "#6b7000", "#7a4a2b");

    private final Map<Location, String> assigned = new HashMap<>();

    String colour(Location location) {
        String fixed = FIXED.get(location);
        return fixed != null
                ? fixed
                : assigned.computeIfAbsent(location, next -> OTHERS.get(assigned.size() % OTHERS.size()));
    }
}
