package dev.fmc.types.errors;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;

/** Two types that are not equal. */
public record TypeDifference(Type left, Type right) {
    /** The first corresponding parts that differ in themselves: in a base type, or in the length of a vector. */
    public TypeDifference innermost(TypeTable types) {
        TypeDifference at = this;
        while (at.left instanceof Arrow a && at.right instanceof Arrow b && areAligned(a, b)) {
            at = entries(a)
                    .zipWith(entries(b), TypeDifference::new)
                    .find(pair -> !types.same(pair.left, pair.right))
                    .get();
        }
        return at;
    }

    private static boolean areAligned(Arrow a, Arrow b) {
        return lengths(a.inputs()).equals(lengths(b.inputs()))
                && lengths(a.outputs()).equals(lengths(b.outputs()));
    }

    private static SortedMap<Location, Integer> lengths(MemoryType memory) {
        return memory.stacks().mapValues(Seq::size);
    }

    private static Seq<Type> entries(Arrow arrow) {
        return arrow.inputs().entries().reverse().appendAll(arrow.outputs().entries());
    }
}
