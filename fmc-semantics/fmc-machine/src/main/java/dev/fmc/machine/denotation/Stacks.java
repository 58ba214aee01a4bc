package dev.fmc.machine.denotation;

import dev.fmc.core.Location;
import dev.fmc.core.support.Sizes;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Iterator;
import org.jspecify.annotations.Nullable;

/** A stack for each location. Persistent, so that the branches of a choice share it. */
final class Stacks {
    static final Stacks EMPTY = new Stacks(null, HashMap.empty(), 0);

    final @Nullable Stack main;
    /** The other stacks that are not empty. */
    final HashMap<Location, Stack> others;
    /** A sum over the locations, so that changing one stack updates it without reading the rest. */
    final int hash;

    private Stacks(@Nullable Stack main, HashMap<Location, Stack> others, int hash) {
        this.main = main;
        this.others = others;
        this.hash = hash;
    }

    @Nullable Stack at(Location location) {
        return location.isMain() ? main : others.get(location).getOrNull();
    }

    /** The stacks that are not empty. */
    Iterator<Tuple2<Location, Stack>> all() {
        return main == null
                ? others.iterator()
                : Iterator.of(Tuple.of(Location.MAIN, main)).concat(others.iterator());
    }

    Stacks with(Location location, @Nullable Stack stack) {
        int newHash = hash - hash(location, at(location)) + hash(location, stack);
        if (location.isMain()) {
            return new Stacks(stack, others, newHash);
        }
        return new Stacks(main, stack == null ? others.remove(location) : others.put(location, stack), newHash);
    }

    Stacks push(Location location, StackTransformer value) {
        return with(location, new Stack(at(location), value));
    }

    /** The work of {@link #with} at a location, which copies one path of the map. */
    int cost(Location location) {
        return location.isMain() ? 0 : 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(others.size()));
    }

    private static int hash(Location location, @Nullable Stack stack) {
        return stack == null ? 0 : Sizes.mix(stack.hash, location.hashCode());
    }
}
