package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Sizes;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.TreeMap;
import org.jspecify.annotations.Nullable;

/** A stack for each location. Persistent, so that the branches of a choice share it. */
final class Stacks {
    static final Stacks EMPTY = new Stacks(null, TreeMap.empty(), 0, 0);

    final @Nullable Stack main;
    /** The other stacks that are not empty. A tree, since a term can choose names whose hashes collide. */
    final TreeMap<Location, Stack> others;
    /** The number of entries. */
    final long size;
    /** A sum over the locations, so that changing one stack updates it without reading the rest. */
    final int hash;

    private Stacks(@Nullable Stack main, TreeMap<Location, Stack> others, long size, int hash) {
        this.main = main;
        this.others = others;
        this.size = size;
        this.hash = hash;
    }

    /** The top of a stack; null if that is empty. */
    @Nullable
    StackTransformer top(Location location) {
        Stack stack = at(location);
        return stack == null ? null : stack.top;
    }

    @Nullable
    Stack at(Location location) {
        return location.isMain() ? main : others.get(location).getOrNull();
    }

    /** The stacks that are not empty. */
    Iterator<Tuple2<Location, Stack>> all() {
        return main == null
                ? others.iterator()
                : Iterator.of(Tuple.of(Location.MAIN, main)).concat(others.iterator());
    }

    Stacks push(Location location, StackTransformer value) {
        Stack stack = at(location);
        return replace(location, stack, new Stack(stack, value), size + 1);
    }

    /** Without the top of a stack, which must not be empty. */
    Stacks pop(Location location) {
        Stack stack = requireNonNull(at(location));
        return replace(location, stack, stack.below, size - 1);
    }

    /** About how many nodes of the tree a push or pop at this location copies. A long name counts for more. */
    long pathTo(Location location) {
        int height = Integer.SIZE - Integer.numberOfLeadingZeros(others.size());
        return location.isMain() ? 0 : height * (1L + Names.comparisonCost(location.name()));
    }

    private Stacks replace(Location location, @Nullable Stack old, @Nullable Stack stack, long newSize) {
        int newHash = hash - hash(location, old) + hash(location, stack);
        if (location.isMain()) {
            return new Stacks(stack, others, newSize, newHash);
        }
        return new Stacks(
                main, stack == null ? others.remove(location) : others.put(location, stack), newSize, newHash);
    }

    private static int hash(Location location, @Nullable Stack stack) {
        return stack == null ? 0 : Sizes.mix(stack.hash, location.hashCode());
    }
}
