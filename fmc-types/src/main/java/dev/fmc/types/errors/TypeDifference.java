package dev.fmc.types.errors;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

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

    public TypeDifference swapped() {
        return new TypeDifference(/* left= */ right, /* right= */ left);
    }

    /** Whether each is a part of the corresponding one of two other types. */
    public boolean isWithin(TypeDifference whole, TypeTable types) {
        return contains(whole.left, left, types) && contains(whole.right, right, types);
    }

    private static boolean contains(Type whole, Type part, TypeTable types) {
        Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Type> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty()) {
            Type next = pending.pop();
            if (types.same(next, part)) {
                return true;
            } else if (next instanceof Arrow arrow && arrow.size() > part.size() && seen.add(arrow)) {
                entries(arrow).forEach(pending::push);
            }
        }
        return false;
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
