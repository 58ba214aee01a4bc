package dev.fmc.measure;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import io.vavr.Tuple2;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The inputs of the terms being interpreted, each term's above its caller's. Types see to it that a term takes only its
 * own. A vector of elements is in the order of {@link MemoryType#entries()}.
 */
final class ElementStacks {
    private final Map<Location, List<Element>> stacks = new HashMap<>();
    private final Budget budget;

    ElementStacks(Budget budget) {
        this.budget = budget;
    }

    /** The number of entries of a memory type, charging for a vector of that length. */
    static int count(MemoryType type, Budget budget) {
        int count = type.isEmpty()
                ? 0
                : type.stacks().foldLeft(0, (sum, stack) -> sum + stack._2().size());
        budget.spend(2L * count);
        return count;
    }

    void push(Location location, Element element) {
        at(location).add(element);
    }

    Element pop(Location location) {
        List<Element> stack = at(location);
        return stack.remove(stack.size() - 1);
    }

    void pushAll(MemoryType type, Element[] elements) {
        if (elements.length == 0) {
            return;
        }
        budget.spend(2L * elements.length);
        int next = 0;
        for (Tuple2<Location, Seq<Type>> entries : type.stacks()) {
            List<Element> stack = at(entries._1());
            for (int end = next + entries._2().size(); next < end; next++) {
                stack.add(elements[next]);
            }
        }
    }

    Element[] popAll(MemoryType type) {
        if (type.isEmpty()) {
            return Element.NONE;
        }
        Element[] elements = new Element[count(type, budget)];
        int start = 0;
        for (Tuple2<Location, Seq<Type>> entries : type.stacks()) {
            List<Element> stack = at(entries._1());
            for (int i = entries._2().size() - 1; i >= 0; i--) {
                elements[start + i] = stack.remove(stack.size() - 1);
            }
            start += entries._2().size();
        }
        return elements;
    }

    private List<Element> at(Location location) {
        return stacks.computeIfAbsent(location, key -> new ArrayList<>(2));
    }
}
