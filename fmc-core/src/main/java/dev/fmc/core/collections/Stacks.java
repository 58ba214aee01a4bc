package dev.fmc.core.collections;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A mutable stack at each location, for whatever runs a term on something other than terms.
 *
 * @param <T> an entry
 */
public final class Stacks<T> {
    private final List<T> main = new ArrayList<>();
    private final Map<Location, List<T>> others = new HashMap<>();
    private long size;

    public void push(Location location, T entry) {
        (location.isMain() ? main : others.computeIfAbsent(location, unused -> new ArrayList<>(1))).add(entry);
        size++;
    }

    /** The stack must not be empty. */
    public T pop(Location location) {
        List<T> stack = stack(location);
        size--;
        return stack.remove(stack.size() - 1);
    }

    public int height(Location location) {
        return stack(location).size();
    }

    /** The entries of all locations together. */
    public long size() {
        return size;
    }

    /** A view of one stack, from the bottom to the top. */
    public List<T> entries(Location location) {
        return Collections.unmodifiableList(stack(location));
    }

    /** Visits the stacks that are not empty, in the order of their locations, as in a {@link MemoryType}. */
    public void forEach(BiConsumer<Location, List<T>> visitor) {
        List<Location> locations = new ArrayList<>(others.keySet());
        locations.add(Location.MAIN);
        locations.stream().filter(at -> height(at) > 0).sorted().forEach(at -> visitor.accept(at, entries(at)));
    }

    private List<T> stack(Location location) {
        return location.isMain() ? main : others.getOrDefault(location, List.of());
    }
}
