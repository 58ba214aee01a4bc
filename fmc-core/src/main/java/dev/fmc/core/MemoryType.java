package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.support.Sizes;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a memory: for each location a stack type, which is a vector of types from the bottom of the stack to
 * the top. Immutable. A location with an empty stack is the same as one that is not mentioned.
 */
public final class MemoryType {
    private static final MemoryType EMPTY = new MemoryType(TreeMap.empty(), 0, 0);

    private final SortedMap<Location, Seq<Type>> stacks;
    private final long size;
    /** A sum over (location, height, type), so that a push updates it without reading the rest. */
    private final int hash;

    private MemoryType(SortedMap<Location, Seq<Type>> stacks, long size, int hash) {
        this.stacks = stacks;
        this.size = size;
        this.hash = hash;
    }

    /** The type of the empty memory. */
    public static MemoryType empty() {
        return EMPTY;
    }

    /** These types on the main location, from the bottom to the top. */
    public static MemoryType of(Type... types) {
        return of(Location.MAIN, types);
    }

    /** These types on one location, from the bottom to the top. */
    public static MemoryType of(Location location, Type... types) {
        return of(location, Arrays.asList(types));
    }

    /** These types on one location, from the bottom to the top. */
    public static MemoryType of(Location location, Iterable<? extends Type> types) {
        return EMPTY.pushAll(location, types);
    }

    /** This memory type with one more entry on top of a location. */
    public MemoryType push(Location location, Type type) {
        return pushAll(location, List.of(type));
    }

    /** This memory type with more entries on top of a location, the last one uppermost. */
    public MemoryType pushAll(Location location, Iterable<? extends Type> types) {
        Seq<Type> below = stack(location);
        Vector<Type> above = Vector.ofAll(types);
        if (above.isEmpty()) {
            return this;
        }
        long newSize = size;
        int newHash = hash;
        int height = below.size();
        for (Type type : above) {
            newSize = Sizes.add(newSize, type.size());
            newHash += Sizes.mix(Sizes.mix(location.hashCode(), type.hashCode()), height++) * 0x85EBCA6B;
        }
        return new MemoryType(stacks.put(location, below.isEmpty() ? above : below.appendAll(above)), newSize, newHash);
    }

    /** This memory type with another on top of it, location by location. */
    public MemoryType concat(MemoryType above) {
        if (isEmpty()) {
            return requireNonNull(above, "above");
        }
        return above.stacks.foldLeft(this, (result, stack) -> result.pushAll(stack._1(), stack._2()));
    }

    /** The stack type at a location, from the bottom to the top; empty if there is none. */
    public Seq<Type> stack(Location location) {
        return stacks.getOrElse(requireNonNull(location, "location"), Vector.empty());
    }

    /** The non-empty stack types, in the order of their locations. */
    public SortedMap<Location, Seq<Type>> stacks() {
        return stacks;
    }

    /** The locations whose stacks are not empty, in order. */
    public Seq<Location> locations() {
        return Vector.ofAll(stacks.keysIterator());
    }

    /** Every entry: location by location in order, each from the bottom to the top. */
    public Seq<Type> entries() {
        return stacks.size() == 1
                ? stacks.head()._2()
                : Vector.ofAll(stacks.valuesIterator().flatMap(stack -> stack));
    }

    /** Whether every stack is empty. */
    public boolean isEmpty() {
        return stacks.isEmpty();
    }

    /** The sum of the {@linkplain Type#size() sizes} of the entries. */
    public long size() {
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof MemoryType that && Arrow.of(EMPTY, this).equals(Arrow.of(EMPTY, that)));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The entries as the outputs of an arrow are printed, or {@code ε} if there are none. */
    @Override
    public String toString() {
        return isEmpty() ? "ε" : Arrow.of(EMPTY, this).toString().substring("> ".length());
    }
}
