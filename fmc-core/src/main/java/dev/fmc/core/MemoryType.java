package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.metering.Sizes;
import io.vavr.collection.Array;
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
    private static final MemoryType EMPTY = new MemoryType(Location.MAIN, Array.empty(), null, 0, 0);
    /** Up to this height a stack is a plain array, which is smaller than a vector and cheap to copy. */
    private static final int SHORT = 8;

    // A deep type is mostly memory types with one short stack, which a map would make three times as large.
    private final Location location;
    private final Seq<Type> stack;
    /** Every stack, if there is more than the one above. */
    private final @Nullable SortedMap<Location, Seq<Type>> several;

    private final long size;
    /** A sum over (location, height, type), so that a push updates it without reading the rest. */
    private final int hash;

    private MemoryType(
            Location location, Seq<Type> stack, @Nullable SortedMap<Location, Seq<Type>> several, long size, int hash) {
        this.location = location;
        this.stack = stack;
        this.several = several;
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
        Seq<Type> above = types instanceof Vector<? extends Type> vector ? Vector.narrow(vector) : Array.ofAll(types);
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
        Seq<Type> both = join(below, above);
        boolean alone = several == null && (isEmpty() || location.equals(this.location));
        return new MemoryType(location, both, alone ? null : stacks().put(location, both), newSize, newHash);
    }

    private static Seq<Type> join(Seq<Type> below, Seq<Type> above) {
        if (below.size() + above.size() <= SHORT) {
            return below.isEmpty() ? Array.ofAll(above) : below.appendAll(above);
        }
        return below.isEmpty() ? Vector.ofAll(above) : Vector.ofAll(below).appendAll(above);
    }

    /** This memory type with another on top of it, location by location. */
    public MemoryType concat(MemoryType above) {
        if (isEmpty()) {
            return requireNonNull(above, "above");
        }
        return above.stacks().foldLeft(this, (result, top) -> result.pushAll(top._1(), top._2()));
    }

    /** The stack type at a location, from the bottom to the top; empty if there is none. */
    public Seq<Type> stack(Location location) {
        if (requireNonNull(location, "location").equals(this.location)) {
            return stack;
        }
        return several == null ? Array.empty() : several.getOrElse(location, Array.empty());
    }

    /** The non-empty stack types, in the order of their locations. */
    public SortedMap<Location, Seq<Type>> stacks() {
        if (several != null) {
            return several;
        }
        return isEmpty() ? TreeMap.empty() : TreeMap.of(location, stack);
    }

    /** The locations whose stacks are not empty, in order. */
    public Seq<Location> locations() {
        if (several != null) {
            return Vector.ofAll(several.keysIterator());
        }
        return isEmpty() ? Array.empty() : Array.of(location);
    }

    /** Every entry: location by location in order, each from the bottom to the top. */
    public Seq<Type> entries() {
        return several == null ? stack : Vector.ofAll(several.valuesIterator().flatMap(each -> each));
    }

    /** Whether every stack is empty. */
    public boolean isEmpty() {
        return stack.isEmpty();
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
