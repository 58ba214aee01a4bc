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

/**
 * A stack for each location. Persistent, so that the branches of a choice share it, and hashed, so that
 * they can be merged: neither the machine's memory nor the core's mutable stacks would do.
 */
final class DomainStacks {
    static final DomainStacks EMPTY = new DomainStacks(null, TreeMap.empty(), 0, 0);

    final @Nullable DomainStack main;
    /** The other stacks that are not empty. A tree, since a term can choose names whose hashes collide. */
    final TreeMap<Location, DomainStack> others;
    /** The number of entries. */
    final long size;
    /** A sum over the locations, so that changing one stack updates it without reading the rest. */
    final int hash;

    private DomainStacks(@Nullable DomainStack main, TreeMap<Location, DomainStack> others, long size, int hash) {
        this.main = main;
        this.others = others;
        this.size = size;
        this.hash = hash;
    }

    /** The top of a stack; null if that is empty. */
    @Nullable
    StackTransformer top(Location location) {
        DomainStack stack = at(location);
        return stack == null ? null : stack.top;
    }

    @Nullable
    DomainStack at(Location location) {
        return location.isMain() ? main : others.get(location).getOrNull();
    }

    /** The stacks that are not empty. */
    Iterator<Tuple2<Location, DomainStack>> all() {
        return main == null
                ? others.iterator()
                : Iterator.of(Tuple.of(Location.MAIN, main)).concat(others.iterator());
    }

    DomainStacks push(Location location, StackTransformer value) {
        DomainStack stack = at(location);
        return replace(location, stack, new DomainStack(stack, value), size + 1);
    }

    /** Without the top of a stack, which must not be empty. */
    DomainStacks pop(Location location) {
        DomainStack stack = requireNonNull(at(location));
        return replace(location, stack, stack.below, size - 1);
    }

    /** About how many nodes of the tree a push or pop at this location copies. A long name counts for more. */
    long pathTo(Location location) {
        int height = Integer.SIZE - Integer.numberOfLeadingZeros(others.size());
        return location.isMain() ? 0 : height * (1L + Names.comparisonCost(location.name()));
    }

    private DomainStacks replace(
            Location location, @Nullable DomainStack old, @Nullable DomainStack stack, long newSize) {
        int newHash = hash - hash(location, old) + hash(location, stack);
        if (location.isMain()) {
            return new DomainStacks(stack, others, newSize, newHash);
        }
        return new DomainStacks(
                main, stack == null ? others.remove(location) : others.put(location, stack), newSize, newHash);
    }

    private static int hash(Location location, @Nullable DomainStack stack) {
        return stack == null ? 0 : Sizes.mix(stack.hash, location.hashCode());
    }
}
