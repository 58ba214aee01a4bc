package dev.fmc.compiler.symbolic;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;
import java.util.Iterator;
import java.util.function.BiConsumer;

/**
 * The entries that one compiled method holds, top first. They are persistent, since every branch and every checkpoint
 * keeps a version.
 */
public record SymbolicStacks(List<Symbol> main, Map<Location, List<Symbol>> others) {
    public static final SymbolicStacks EMPTY = new SymbolicStacks(List.empty(), TreeMap.empty());

    public boolean isEmpty() {
        return main.isEmpty() && others.isEmpty();
    }

    public Symbol top(Location location) {
        return at(location).head();
    }

    public SymbolicStacks push(Location location, Symbol entry) {
        return with(location, at(location).prepend(entry));
    }

    public SymbolicStacks pop(Location location) {
        return with(location, at(location).tail());
    }

    /** With entries of a memory type on top, which are given in the order of {@link MemoryType#entries}. */
    public SymbolicStacks pushAll(MemoryType type, Iterable<? extends Symbol> entries) {
        SymbolicStacks result = this;
        Iterator<? extends Symbol> each = entries.iterator();
        for (Location location : type.locations()) {
            for (int i = type.stack(location).size(); i > 0; i--) {
                result = result.push(location, each.next());
            }
        }
        return result;
    }

    /** The entries on top that a memory type describes, in the order of {@link MemoryType#entries}. */
    public List<Symbol> topAll(MemoryType type) {
        return type.locations()
                .toList()
                .flatMap(location ->
                        at(location).take(type.stack(location).size()).reverse());
    }

    public SymbolicStacks popAll(MemoryType type) {
        return type.locations()
                .foldLeft(
                        this,
                        (rest, location) -> rest.with(
                                location, at(location).drop(type.stack(location).size())));
    }

    /** Visits each stack, with its entries from the bottom to the top. */
    public void forEach(BiConsumer<Location, Symbol> visitor) {
        main.reverse().forEach(entry -> visitor.accept(Location.MAIN, entry));
        others.forEach((location, stack) -> stack.reverse().forEach(entry -> visitor.accept(location, entry)));
    }

    private List<Symbol> at(Location location) {
        return location.isMain() ? main : others.getOrElse(location, List.empty());
    }

    private SymbolicStacks with(Location location, List<Symbol> stack) {
        if (location.isMain()) {
            return new SymbolicStacks(stack, others);
        }
        return new SymbolicStacks(main, stack.isEmpty() ? others.remove(location) : others.put(location, stack));
    }
}
