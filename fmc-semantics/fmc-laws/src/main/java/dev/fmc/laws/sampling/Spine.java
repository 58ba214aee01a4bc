package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.laws.sampling.Action.Pop;
import dev.fmc.laws.sampling.Action.Push;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * A sequence of actions being written, with the types of the memory that it has reached. Each method that writes is
 * one rule of the paper's Figure 1, so whatever is written has {@link #type()}.
 */
final class Spine {
    private final List<Action> actions = new ArrayList<>();
    private final boolean mayAddInputs;
    private Map<String, Type> scope;
    private Stacks<Type> inputs;
    private Stacks<Type> memory;
    private int size;

    Spine(Map<String, Type> scope, MemoryType inputs, boolean mayAddInputs) {
        this.scope = scope;
        this.inputs = Stacks.of(inputs);
        this.memory = this.inputs.copy();
        this.mayAddInputs = mayAddInputs;
    }

    List<Action> actions() {
        return actions;
    }

    int size() {
        return size;
    }

    /** Never changed in place. */
    Map<String, Type> scope() {
        return scope;
    }

    Stacks<Type> memory() {
        return memory;
    }

    boolean mayAddInputs() {
        return mayAddInputs;
    }

    Arrow type() {
        return Arrow.of(inputs.type(Function.identity()), memory.type(Function.identity()));
    }

    /** Adds an input beneath all others, which the actions so far have left alone. */
    void addInput(Location location, Type type) {
        inputs = inputs.copy();
        inputs.pushBeneath(location, type);
        memory.pushBeneath(location, type);
    }

    void push(Location location, List<Action> argument, Type type) {
        write(new Push(location, argument));
        size += Actions.size(argument);
        memory.push(location, type);
    }

    void pop(Location location, String variable) {
        Type type = memory.pop(location);
        write(new Pop(location, variable, type));
        scope = new LinkedHashMap<>(scope);
        scope.put(variable, type);
    }

    /** Runs a variable or a constant, whose inputs are on top of the memory. What is beneath them is its frame. */
    void call(Action callee, Arrow type) {
        write(callee);
        type.inputs().stacks().forEach((location, stack) -> stack.forEach(unused -> memory.pop(location)));
        Stacks.of(type.outputs()).forEach(memory::push);
    }

    /** Keeps what the writer wrote only if it answers true. */
    boolean attempt(BooleanSupplier writer) {
        int length = actions.size();
        int sizeBefore = size;
        Map<String, Type> scopeBefore = scope;
        Stacks<Type> inputsBefore = inputs;
        Stacks<Type> memoryBefore = memory.copy();
        if (writer.getAsBoolean()) {
            return true;
        }
        actions.subList(length, actions.size()).clear();
        size = sizeBefore;
        scope = scopeBefore;
        inputs = inputsBefore;
        memory = memoryBefore;
        return false;
    }

    private void write(Action action) {
        actions.add(action);
        size++;
    }
}
