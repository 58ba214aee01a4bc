package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.collections.IdentityPair;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** The walks over types, on explicit stacks. Each visits shared structure once. */
final class TypeTraversal {
    /** Arrows smaller than this are cheaper to compare again than to remember. */
    private static final int WORTH_REMEMBERING = 64;

    private TypeTraversal() {}

    static <R> R fold(Type root, TypeFold<R> fold) {
        requireNonNull(fold, "fold");
        IdentityHashMap<Type, R> done = new IdentityHashMap<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Type type = pending.peek();
            if (done.containsKey(type)) {
                pending.pop();
            } else if (type instanceof Arrow arrow) {
                int waiting = pending.size();
                schedule(arrow.outputs(), done, pending);
                schedule(arrow.inputs(), done, pending);
                if (pending.size() == waiting) {
                    R result = fold.arrow(results(arrow.inputs(), done), results(arrow.outputs(), done));
                    done.put(arrow, requireNonNull(result, "the fold's result"));
                }
            } else {
                done.put(type, requireNonNull(fold.base((BaseType) type), "the fold's result"));
            }
        }
        return requireNonNull(done.get(root));
    }

    private static void schedule(MemoryType memory, IdentityHashMap<Type, ?> done, Deque<Type> pending) {
        for (Type entry : memory.entries().reverse()) {
            if (!done.containsKey(entry)) {
                pending.push(entry);
            }
        }
    }

    private static <R> SortedMap<Location, Seq<R>> results(MemoryType memory, IdentityHashMap<Type, R> done) {
        return memory.stacks().mapValues(stack -> stack.map(done::get));
    }

    static boolean equal(Arrow left, Arrow right) {
        Deque<Arrow> pending = new ArrayDeque<>(List.of(left, right));
        Set<IdentityPair> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Arrow a = pending.pop();
            Arrow b = pending.pop();
            boolean again = a.size() >= WORTH_REMEMBERING && !seen.add(new IdentityPair(a, b));
            if (!again && !(match(a.inputs(), b.inputs(), pending) && match(a.outputs(), b.outputs(), pending))) {
                return false;
            }
        }
        return true;
    }

    /** Compares the top layer of two memory types, and leaves the pairs of arrows in it pending. */
    @SuppressWarnings("ReferenceEquality") // Identity is the short cut for shared structure.
    private static boolean match(MemoryType left, MemoryType right, Deque<Arrow> pending) {
        if (left == right) {
            return true;
        }
        if (left.hashCode() != right.hashCode()
                || left.stacks().size() != right.stacks().size()) {
            return false;
        }
        for (Tuple2<Location, Seq<Type>> stack : left.stacks()) {
            Seq<Type> other = right.stack(stack._1());
            if (other.size() != stack._2().size()) {
                return false;
            }
            Iterator<Type> others = other.iterator();
            for (Type a : stack._2()) {
                Type b = others.next();
                if (a != b && a instanceof Arrow first && b instanceof Arrow second) {
                    pending.push(second);
                    pending.push(first);
                } else if (!a.equals(b)) {
                    return false;
                }
            }
        }
        return true;
    }
}
