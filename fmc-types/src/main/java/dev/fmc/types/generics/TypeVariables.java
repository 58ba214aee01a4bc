package dev.fmc.types.generics;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.TypeFold;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Types for the variables of a typing. */
final class TypeVariables implements TypeFold<Type> {
    private static final int STACK_COST = 10;

    private final Map<BaseType, Type> values = new HashMap<>(2);
    private final Budget budget;

    /** The values that make a type one of its instances. */
    TypeVariables(Type general, Type instance, Budget budget) {
        this.budget = budget;
        Deque<Type> pending = new ArrayDeque<>(List.of(general, instance));
        while (!pending.isEmpty()) {
            budget.spend(1);
            Type part = pending.pop();
            Type value = pending.pop();
            if (part instanceof BaseType variable && !variable.equals(value)) {
                values.put(variable, value);
            } else if (part instanceof Arrow arrow && part != value) {
                pair(arrow.inputs(), ((Arrow) value).inputs(), pending);
                pair(arrow.outputs(), ((Arrow) value).outputs(), pending);
            }
        }
    }

    private static void pair(MemoryType general, MemoryType instance, Deque<Type> pending) {
        general.entries().zip(instance.entries()).forEach(entry -> {
            pending.push(entry._2());
            pending.push(entry._1());
        });
    }

    /** Takes time in proportion to the type as a tree. */
    static boolean isGround(Type type, Predicate<BaseType> written) {
        Deque<Type> pending = new ArrayDeque<>(List.of(type));
        while (!pending.isEmpty()) {
            Type part = pending.pop();
            if (part instanceof Arrow arrow) {
                arrow.inputs().entries().forEach(pending::push);
                arrow.outputs().entries().forEach(pending::push);
            } else if (!written.test((BaseType) part)) {
                return false;
            }
        }
        return true;
    }

    Type in(Type type) {
        return values.isEmpty() ? type : type.fold(this);
    }

    @Override
    public Type base(BaseType type) {
        budget.spend(1);
        return values.getOrDefault(type, type);
    }

    @Override
    public Type arrow(SortedMap<Location, Seq<Type>> inputs, SortedMap<Location, Seq<Type>> outputs) {
        return Arrow.of(memory(inputs), memory(outputs));
    }

    private MemoryType memory(SortedMap<Location, Seq<Type>> stacks) {
        return stacks.foldLeft(MemoryType.empty(), (memory, stack) -> {
            budget.spend(STACK_COST + stack._2().size());
            return memory.pushAll(stack._1(), stack._2());
        });
    }
}
