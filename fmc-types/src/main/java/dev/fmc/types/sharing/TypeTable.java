package dev.fmc.types.sharing;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.MeteredMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the types of one operation, so that a large type is read only once however often it is used, and notes the
 * base types in them.
 */
public final class TypeTable {
    /** Up to this size, types are compared directly. */
    private static final int SMALL = 16;

    private final Budget budget;
    private final MeteredMap<Type, Type> small;
    private final IdentityHashMap<Type, Type> large = new IdentityHashMap<>();
    private final MeteredMap<Layer, Type> layers;

    /** A large arrow whose entries are in the table, compared by its outermost layer. */
    private final class Layer {
        final Arrow arrow;

        Layer(Arrow arrow) {
            this.arrow = arrow;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Layer that
                    && match(arrow.inputs(), that.arrow.inputs())
                    && match(arrow.outputs(), that.arrow.outputs());
        }

        @Override
        public int hashCode() {
            return arrow.hashCode();
        }
    }

    public TypeTable(Budget budget) {
        this.budget = budget;
        this.small = new MeteredMap<>(budget);
        this.layers = new MeteredMap<>(budget);
    }

    @SuppressWarnings("ReferenceEquality") // Equal types have one canonical object.
    public boolean same(Type a, Type b) {
        return a == b || (a.hashCode() == b.hashCode() && canonical(a) == canonical(b));
    }

    /** One and the same object for equal types. The type must be within the size limit. */
    public Type canonical(Type type) {
        Type known = lookUp(type);
        if (known != null) {
            return known;
        }
        budget.checkSize(type.size());
        Deque<Type> pending = new ArrayDeque<>(List.of(type));
        while (!pending.isEmpty()) {
            Type next = pending.element();
            int waiting = pending.size();
            if (next instanceof Arrow arrow && lookUp(arrow) == null) {
                schedule(arrow.inputs(), pending);
                schedule(arrow.outputs(), pending);
            }
            if (pending.size() == waiting) {
                add(pending.pop());
            }
        }
        return requireNonNull(lookUp(type));
    }

    /** Whether a base type occurs in any type that was made canonical. */
    public boolean mentions(BaseType type) {
        return small.get(type) != null;
    }

    private void schedule(MemoryType memory, Deque<Type> pending) {
        for (Type entry : memory.entries()) {
            budget.spend(2);
            if (lookUp(entry) == null) {
                pending.push(entry);
            }
        }
    }

    private void add(Type type) {
        budget.spend(4);
        if (type.size() <= SMALL) {
            small.computeIfAbsent(type, same -> same);
        } else if (!large.containsKey(type)) {
            large.put(type, layers.computeIfAbsent(new Layer((Arrow) type), layer -> type));
        }
    }

    private @Nullable Type lookUp(Type type) {
        return type.size() <= SMALL ? small.get(type) : large.get(type);
    }

    private boolean match(MemoryType a, MemoryType b) {
        return a.stacks().size() == b.stacks().size()
                && a.stacks().forAll(stack -> stack._2().corresponds(b.stack(stack._1()), this::same));
    }
}
