package dev.fmc.laws.sampling;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A mutable memory whose entries stand for terms. Each stack runs from the bottom to the top, and none is empty. */
final class Stacks<T> {
    private final Map<Location, List<T>> stacks = new TreeMap<>();

    static Stacks<Type> of(MemoryType memory) {
        Stacks<Type> stacks = new Stacks<>();
        memory.stacks().forEach((location, stack) -> stack.forEach(type -> stacks.push(location, type)));
        return stacks;
    }

    Stacks<T> copy() {
        Stacks<T> copy = new Stacks<>();
        stacks.forEach((location, stack) -> copy.stacks.put(location, new ArrayList<>(stack)));
        return copy;
    }

    List<T> at(Location location) {
        return stacks.getOrDefault(location, List.of());
    }

    List<Location> locations() {
        return List.copyOf(stacks.keySet());
    }

    int count() {
        int count = 0;
        for (List<T> stack : stacks.values()) {
            count += stack.size();
        }
        return count;
    }

    void push(Location location, T entry) {
        stacks.computeIfAbsent(location, unused -> new ArrayList<>()).add(entry);
    }

    void pushBeneath(Location location, T entry) {
        stacks.computeIfAbsent(location, unused -> new ArrayList<>()).add(0, entry);
    }

    T pop(Location location) {
        List<T> stack = at(location);
        T top = stack.remove(stack.size() - 1);
        if (stack.isEmpty()) {
            stacks.remove(location);
        }
        return top;
    }

    void forEach(BiConsumer<Location, T> visitor) {
        stacks.forEach((location, stack) -> stack.forEach(entry -> visitor.accept(location, entry)));
    }

    MemoryType type(Function<T, Type> typeOf) {
        MemoryType memory = MemoryType.empty();
        for (Map.Entry<Location, List<T>> stack : stacks.entrySet()) {
            memory = memory.pushAll(
                    stack.getKey(), stack.getValue().stream().map(typeOf).toList());
        }
        return memory;
    }
}
