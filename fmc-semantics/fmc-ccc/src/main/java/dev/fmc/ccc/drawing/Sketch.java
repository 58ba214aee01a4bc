package dev.fmc.ccc.drawing;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A circuit being drawn: its gates so far, and the wires of its variables.
 *
 * <p>How often a variable is used is known only at the end. Until then its pop is a discard and every use is a copy.
 */
final class Sketch {
    private static final class Binding {
        final Gate discard = new Gate(Gate.Kind.DOT);
        final List<Gate> copies = new ArrayList<>();
        /** The wire that the next use will copy. */
        Wire wire;

        Binding(Wire wire) {
            this.wire = wire;
        }
    }

    final Circuit circuit = new Circuit();

    /** The wires of the circuit around this one that {@link Circuit#captures} continue. */
    final List<Wire> captured = new ArrayList<>();

    private final @Nullable Sketch outer;
    private final BiFunction<Location, Type, Wire> newWire;
    private final Map<Integer, Binding> bindings = new LinkedHashMap<>();

    Sketch(@Nullable Sketch outer, BiFunction<Location, Type, Wire> newWire) {
        this.outer = outer;
        this.newWire = newWire;
    }

    /**
     * A wire for a variable, led in through every pushed term between its binder and here. It enters them on the main
     * location, so that no effect seems to happen inside a box that only uses its result.
     */
    Wire use(int level, Location location) {
        Deque<Sketch> between = new ArrayDeque<>();
        for (Sketch at = this; !at.bindings.containsKey(level); at = requireNonNull(at.outer)) {
            between.push(at);
        }
        between.forEach(inner -> inner.capture(level));
        return copy(level, location);
    }

    private void capture(int level) {
        Wire outside = requireNonNull(outer).copy(level, Location.MAIN);
        Wire inside = newWire.apply(outside.location, outside.type);
        captured.add(outside);
        circuit.entry.outputs.add(inside);
        circuit.captures.add(inside);
        bind(level, inside);
    }

    private Wire copy(int level, Location location) {
        Binding binding = requireNonNull(bindings.get(level));
        Wire source = binding.wire;
        Wire used = newWire.apply(location, source.type);
        binding.wire = newWire.apply(source.location, source.type);
        Gate copy = new Gate(Gate.Kind.DOT);
        copy.consume(new ArrayList<>(List.of(source)));
        copy.outputs.add(binding.wire);
        copy.outputs.add(used);
        binding.copies.add(copy);
        circuit.gates.add(copy);
        return used;
    }

    /** Adds a gate, and gives its outputs. */
    List<Wire> add(Gate gate, List<Wire> inputs, MemoryType outputs) {
        downwards(inputs).forEach(gate::consume);
        circuit.gates.add(gate);
        return produce(gate, outputs);
    }

    /** Gives a gate its outputs, in the order of their type's entries. */
    List<Wire> produce(Gate gate, MemoryType outputs) {
        List<Wire> wires = new ArrayList<>();
        outputs.stacks().forEach((location, types) -> types.forEach(type -> wires.add(newWire.apply(location, type))));
        gate.outputs.groups.addAll(downwards(wires));
        return wires;
    }

    /** Ends the circuit, and leaves only the dots that do something. */
    Circuit finish(List<Wire> outputs) {
        add(circuit.exit, outputs, MemoryType.empty());
        bindings.values().forEach(Sketch::settle);
        List<Gate> drafted = List.copyOf(circuit.gates);
        circuit.gates.clear();
        for (Gate gate : drafted) {
            if (gate.kind != Gate.Kind.DOT || !bypass(gate)) {
                circuit.gates.add(gate);
            }
        }
        return circuit;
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

    void bind(int level, Wire wire) {
        Binding binding = new Binding(wire);
        bindings.put(level, binding);
        circuit.gates.add(binding.discard);
    }

    /** Each stack from its top down. Unless another order has fewer crossings: the main one, then the others by name. */
    private static Collection<List<Wire>> downwards(List<Wire> entries) {
        Map<Location, List<Wire>> stacks = new TreeMap<>(
                Comparator.comparing((Location at) -> !at.isMain()).thenComparing(Comparator.naturalOrder()));
        for (int i = entries.size() - 1; i >= 0; i--) {
            stacks.computeIfAbsent(entries.get(i).location, at -> new ArrayList<>())
                    .add(entries.get(i));
        }
        return stacks.values();
    }
}
