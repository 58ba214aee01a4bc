package dev.fmc.compiler.symbolic;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a state of the machine that one compiled method stands for.
 *
 * @param control null once only the return from the method is left
 * @param built for each closure, selection and environment that exists as an object, the register that holds it
 */
public record SymbolicState(
        @Nullable SymbolicFrame control, SymbolicStacks stacks, Map<Object, Symbol.Register> built) {
    public SymbolicState(@Nullable SymbolicFrame control, SymbolicStacks stacks) {
        this(control, stacks, HashMap.empty());
    }

    /** The next state, in which the same objects exist. */
    public SymbolicState then(@Nullable SymbolicFrame newControl, SymbolicStacks newStacks) {
        return new SymbolicState(newControl, newStacks, built);
    }

    public SymbolicState building(Object virtual, Symbol.Register register) {
        return new SymbolicState(control, stacks, built.put(virtual, register));
    }
}
