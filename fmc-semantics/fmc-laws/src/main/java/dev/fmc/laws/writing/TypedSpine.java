package dev.fmc.laws.writing;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Push;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.TypeStacks;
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
public final class TypedSpine {
    private final List<Action> actions = new ArrayList<>();
    private final boolean mayAddInputs;
    private Map<String, Type> scope;
    private MemoryType inputs;
    private Stacks<Type> memory;
    private int size;

    public TypedSpine(Map<String, Type> scope, MemoryType inputs, boolean mayAddInputs) {
        this.scope = scope;
        this.inputs = inputs;
        this.memory = TypeStacks.of(inputs);
        this.mayAddInputs = mayAddInputs;
    }

    public List<Action> actions() {
        return actions;
    }

    public int size() {
        return size;
    }

    /** Never changed in place. */
    Map<String, Type> scope() {
        return scope;
    }

    public Stacks<Type> memory() {
        return memory;
    }

    boolean mayAddInputs() {
        return mayAddInputs;
    }

    public Arrow type() {
        return Arrow.of(inputs, TypeStacks.type(memory, Function.identity()));
    }

    /** Adds an input beneath all others, which the actions so far have left alone. */
    void addInput(Location location, Type type) {
        inputs = MemoryType.of(location, type).concat(inputs);
        TypeStacks.pushBeneath(memory, location, type);
    }

    public void push(Location location, List<Action> argument, Type type) {
        write(new Push(location, argument));
        size += ActionLists.size(argument);
        memory.push(location, type);
    }

    public void pop(Location location, String variable) {
        Type type = memory.pop(location);
        write(new Pop(location, variable, type));
        scope = new LinkedHashMap<>(scope);
        scope.put(variable, type);
    }

    /** Runs a variable or a constant, whose inputs are on top of the memory. What is beneath them is its frame. */
    public void call(Action callee, Arrow type) {
        write(callee);
        TypeStacks.forEach(type.inputs(), (location, unused) -> memory.pop(location));
        TypeStacks.forEach(type.outputs(), memory::push);
    }

    /** Keeps what the writer wrote only if it answers true. */
    boolean attempt(BooleanSupplier writer) {
        int length = actions.size();
        int sizeBefore = size;
        Map<String, Type> scopeBefore = scope;
        MemoryType inputsBefore = inputs;
        Stacks<Type> memoryBefore = TypeStacks.copy(memory);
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
