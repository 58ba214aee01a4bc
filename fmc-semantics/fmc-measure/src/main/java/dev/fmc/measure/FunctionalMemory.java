package dev.fmc.measure;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.measure.domain.Element;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** An element of the domain of a memory type: a stack of functionals for each location. Immutable. */
public final class FunctionalMemory {
    private static final FunctionalMemory EMPTY = new FunctionalMemory(MemoryType.empty(), TreeMap.empty());

    private final MemoryType type;
    private final SortedMap<Location, Seq<Functional>> stacks;

    private FunctionalMemory(MemoryType type, SortedMap<Location, Seq<Functional>> stacks) {
        this.type = type;
        this.stacks = stacks;
    }

    /** The one element for the empty memory type. */
    public static FunctionalMemory empty() {
        return EMPTY;
    }

    /** These functionals on the main location, from the bottom to the top. */
    public static FunctionalMemory of(Functional... functionals) {
        return Vector.of(functionals).foldLeft(EMPTY, (memory, next) -> memory.push(Location.MAIN, next));
    }

    /** The least element: every entry is least. */
    public static FunctionalMemory least(MemoryType type) {
        return fill(type, MeasureDomain::least);
    }

    /** An element that the seed decides: every entry is a {@linkplain MeasureDomain#sample sample}. */
    public static FunctionalMemory sample(MemoryType type, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return fill(type, domain -> domain.sample(random.nextLong()));
    }

    /** The memory type whose domain this is in. */
    public MemoryType type() {
        return type;
    }

    /** The functionals at a location, from the bottom to the top. */
    public Seq<Functional> stack(Location location) {
        return stacks.getOrElse(requireNonNull(location, "location"), Vector.empty());
    }

    /** This memory with one more functional on top of a location. */
    public FunctionalMemory push(Location location, Functional functional) {
        return new FunctionalMemory(
                type.push(location, functional.type()),
                stacks.put(location, stack(location).append(functional)));
    }

    /** The paper's (s, t): this memory with another on top of it, location by location. */
    public FunctionalMemory concat(FunctionalMemory above) {
        return new FunctionalMemory(
                type.concat(above.type),
                above.stacks.foldLeft(
                        stacks, (all, top) -> all.put(top._1(), stack(top._1()).appendAll(top._2()))));
    }

    /**
     * The maximum, entry by entry.
     *
     * @throws IllegalArgumentException if the types differ
     */
    public FunctionalMemory max(FunctionalMemory other) {
        Domains.requireSame(type, other.type);
        Iterator<Element> others = other.elements().iterator();
        return of(
                type,
                elements().stream().map(own -> own.max(others.next(), null)).toList());
    }

    /** The memory with these elements, which are in the order of the type's entries. */
    static FunctionalMemory of(MemoryType type, List<Element> elements) {
        Iterator<Element> next = elements.iterator();
        return fill(type, domain -> new Functional(domain.type(), next.next()));
    }

    List<Element> elements() {
        return stacks.valuesIterator()
                .flatMap(stack -> stack)
                .map(functional -> functional.element)
                .toJavaList();
    }

    /** Makes the entries in their order. */
    private static FunctionalMemory fill(MemoryType type, Function<MeasureDomain, Functional> entry) {
        SortedMap<Location, Seq<Functional>> stacks = TreeMap.empty();
        for (Location location : type.locations()) {
            stacks = stacks.put(location, type.stack(location).map(one -> entry.apply(MeasureDomain.of(one))));
        }
        return new FunctionalMemory(type, stacks);
    }

    /** Such as {@code a memory in ⟦c(Z) (Z > Z)⟧}. */
    @Override
    public String toString() {
        return "a memory in " + Domains.name(type);
    }
}
