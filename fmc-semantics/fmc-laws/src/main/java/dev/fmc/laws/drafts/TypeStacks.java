package dev.fmc.laws.drafts;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.dsl.choices.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Between memory types and {@link Stacks}, whose entries stand for terms here. */
public final class TypeStacks {
    private TypeStacks() {}

    public static Stacks<Type> of(MemoryType memory) {
        Stacks<Type> stacks = new Stacks<>();
        forEach(memory, stacks::push);
        return stacks;
    }

    /** Visits each stack from the bottom to the top. */
    public static void forEach(MemoryType memory, BiConsumer<Location, Type> visitor) {
        memory.stacks().forEach((location, stack) -> stack.forEach(type -> visitor.accept(location, type)));
    }

    public static <T> MemoryType type(Stacks<T> stacks, Function<T, Type> typeOf) {
        MemoryType memory = MemoryType.empty();
        for (Location location : locations(stacks)) {
            memory = memory.pushAll(
                    location, stacks.entries(location).stream().map(typeOf).toList());
        }
        return memory;
    }

    /** Those that hold something. */
    public static List<Location> locations(Stacks<?> stacks) {
        List<Location> locations = new ArrayList<>();
        stacks.forEach((location, stack) -> locations.add(location));
        return locations;
    }

    public static Stacks<Type> copy(Stacks<Type> stacks) {
        Stacks<Type> copy = new Stacks<>();
        stacks.forEach((location, stack) -> stack.forEach(type -> copy.push(location, type)));
        return copy;
    }

    public static void pushBeneath(Stacks<Type> stacks, Location location, Type type) {
        List<Type> above = List.copyOf(stacks.entries(location));
        above.forEach(unused -> stacks.pop(location));
        Lists.concat(List.of(type), above).forEach(entry -> stacks.push(location, entry));
    }
}
