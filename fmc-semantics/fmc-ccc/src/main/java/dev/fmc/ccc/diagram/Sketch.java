package dev.fmc.ccc.diagram;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A circuit being drawn: a machine whose stacks and variables hold wires.
 *
 * <p>How often a variable is used is known only at the end. Until then its pop is a discard and every use is a copy.
 */
final class Sketch {
    private static final class Binding {
        final Gate discard = new Gate(Gate.Kind.DOT, "");
        final List<Gate> copies = new ArrayList<>();
        /** The wire that the next use will copy. */
        Wire wire;

        Binding(Wire wire) {
            this.wire = wire;
        }
    }

    final Circuit circuit = new Circuit();

    private final BiFunction<Location, Type, Wire> newWire;
    private final Map<Location, Deque<Wire>> stacks = new HashMap<>();
    private final Map<Integer, Binding> bindings = new LinkedHashMap<>();

    Sketch(MemoryType inputs, BiFunction<Location, Type, Wire> newWire) {
        this.newWire = newWire;
        produce(circuit.entry, inputs);
    }

    void push(Location location, Wire wire) {
        stack(location).push(wire);
    }

    void pop(Location location, int level) {
        bind(level, stack(location).pop());
    }

    boolean binds(int level) {
        return bindings.containsKey(level);
    }

    /** Continues a wire from outside, as the variable of this level. */
    void capture(int level, Wire outside) {
        Wire inside = newWire.apply(outside.location, outside.type);
        circuit.entry.outputs.add(inside);
        circuit.captures.add(inside);
        bind(level, inside);
    }

    /** A wire that carries a variable on a location. */
    Wire use(int level, Location location) {
        Binding binding = requireNonNull(bindings.get(level));
        Wire source = binding.wire;
        Wire used = newWire.apply(location, source.type);
        binding.wire = newWire.apply(source.location, source.type);
        Gate copy = new Gate(Gate.Kind.DOT, "");
        copy.consume(new ArrayList<>(List.of(source)));
        copy.outputs.add(binding.wire);
        copy.outputs.add(used);
        binding.copies.add(copy);
        circuit.gates.add(copy);
        return used;
    }

    /** Adds a gate that pops and pushes as the memory types say. */
    void add(Gate gate, MemoryType inputs, MemoryType outputs) {
        for (Location location : downwards(inputs)) {
            List<Wire> group = new ArrayList<>();
            inputs.stack(location).forEach(type -> group.add(stack(location).pop()));
            gate.consume(group);
        }
        produce(gate, outputs);
        circuit.gates.add(gate);
    }

    /** Ends the circuit, and leaves only the dots that do something. */
    void finish(MemoryType outputs) {
        add(circuit.exit, outputs, MemoryType.empty());
        bindings.values().forEach(Sketch::settle);
        List<Gate> drafted = List.copyOf(circuit.gates);
        circuit.gates.clear();
        for (Gate gate : drafted) {
            if (gate.kind != Gate.Kind.DOT || !bypass(gate)) {
                circuit.gates.add(gate);
            }
        }
    }

    private static void settle(Binding binding) {
        if (binding.copies.isEmpty()) {
            binding.discard.consume(new ArrayList<>(List.of(binding.wire)));
            return;
        }
        Gate last = binding.copies.get(binding.copies.size() - 1);
        last.outputs.groups.remove(0);
        if (binding.copies.size() > 1) {
            // The copy before the last use can change the location too, as in the paper's get.
            last.inputs.wires().get(0).location = last.outputs.wires().get(0).location;
        }
    }

    /** Joins the wires around a dot if it does nothing, and says whether it did nothing. */
    private static boolean bypass(Gate dot) {
        List<Wire> in = dot.inputs.wires();
        List<Wire> out = dot.outputs.wires();
        if (out.size() == 1 && out.get(0).location.equals(in.get(0).location)) {
            out.get(0).target().replaceInput(out.get(0), in.get(0));
            return true;
        }
        return in.isEmpty();
    }

    private void bind(int level, Wire wire) {
        Binding binding = new Binding(wire);
        bindings.put(level, binding);
        circuit.gates.add(binding.discard);
    }

    private void produce(Gate gate, MemoryType outputs) {
        for (Location location : downwards(outputs)) {
            Deque<Wire> group = new ArrayDeque<>();
            for (Type type : outputs.stack(location)) {
                group.push(newWire.apply(location, type));
                push(location, group.element());
            }
            gate.outputs.groups.add(new ArrayList<>(group));
        }
    }

    /** The order that the stacks keep unless another has fewer crossings: the main one, then the others by name. */
    private static Seq<Location> downwards(MemoryType memory) {
        return memory.locations().sortBy(location -> !location.isMain());
    }

    private Deque<Wire> stack(Location location) {
        return stacks.computeIfAbsent(location, unused -> new ArrayDeque<>());
    }
}
