package dev.fmc.types.solver;

import dev.fmc.core.Location;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map from locations, in order of insertion. There is one in every arrow, so it is tiny while it has few keys. */
final class LocationMap<V> {
    private static final Object[] NO_ENTRIES = {};
    private static final int SCANNED = 8;

    /** Keys at even indices, each followed by its value. */
    private Object[] entries = NO_ENTRIES;

    private int size;
    private @Nullable Map<Location, V> index;

    int size() {
        return size;
    }

    Location location(int i) {
        return (Location) entries[2 * i];
    }

    @SuppressWarnings("unchecked") // Only add writes at odd indices.
    V value(int i) {
        return (V) entries[2 * i + 1];
    }

    @Nullable
    V get(Location location) {
        if (index != null) {
            return index.get(location);
        }
        for (int i = 0; i < size; i++) {
            if (location.equals(location(i))) {
                return value(i);
            }
        }
        return null;
    }

    /** Adds a location that is not yet a key. */
    void add(Location location, V value) {
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, Math.max(2, 4 * size));
        }
        entries[2 * size] = location;
        entries[2 * size + 1] = value;
        size++;
        if (index == null && size > SCANNED) {
            index = new HashMap<>();
        }
        while (index != null && index.size() < size) {
            index.put(location(index.size()), value(index.size()));
        }
    }

    void clear() {
        entries = NO_ENTRIES;
        size = 0;
        index = null;
    }

    void removeLast() {
        size--;
        if (index != null) {
            index.remove(location(size));
        }
    }
}
