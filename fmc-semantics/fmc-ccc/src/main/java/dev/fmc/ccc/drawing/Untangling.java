package dev.fmc.ccc.drawing;

import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Chooses the order of the wires of a circuit so that few cross, by a seeded random walk over the choices that have no
 * meaning: the order of the groups at each gate, and the height at which each gate is put.
 */
final class Untangling {
    private static final int TRIALS_PER_GATE = 200;
    /** The first trials keep only what removes a crossing, so that a simple diagram keeps its natural order. */
    private static final int GREEDY_TRIALS_PER_GATE = 20;
    /** One in so many changes that add a single crossing is kept, to get out of a local minimum. */
    private static final int UPHILL = 12;

    private final Circuit circuit;
    private final Budget budget;
    private final Random random = new Random(0);

    /** The most wires that were side by side in the last sweep. */
    private int breadth;

    private Untangling(Circuit circuit, Budget budget) {
        this.circuit = circuit;
        this.budget = budget;
    }

    /** Orders the ports and sets the slot of every gate, in one sweep and about {@code effort} more work. */
    static void untangle(Circuit circuit, long effort, Budget budget) {
        new Untangling(circuit, budget).search(effort);
    }

    private void search(long effort) {
        long current = sweep();
        long best = current;
        long deadline = budget.spent() + effort;
        Deque<Runnable> backToBest = new ArrayDeque<>();
        long gates = circuit.gates.size();
        for (long trial = 0; trial < TRIALS_PER_GATE * gates && best > 0 && budget.spent() < deadline; trial++) {
            Runnable undo = change(circuit.gates.get(random.nextInt(circuit.gates.size())));
            long crossings = sweep();
            int tolerance = trial < GREEDY_TRIALS_PER_GATE * gates ? -1 : random.nextInt(UPHILL) == 0 ? 1 : 0;
            if (crossings > current + tolerance) {
                undo.run();
                continue;
            }
            current = crossings;
            backToBest.push(undo);
            if (current < best) {
                best = current;
                backToBest.clear();
            }
        }
        backToBest.forEach(Runnable::run);
        sweep();
    }

    /** Changes one choice at a gate, and gives the way to undo that. */
    private Runnable change(Gate gate) {
        List<List<Wire>> groups = (random.nextBoolean() ? gate.inputs : gate.outputs).groups;
        if (groups.size() > 1 && random.nextInt(4) > 0) {
            int i = random.nextInt(groups.size());
            int j = (i + 1 + random.nextInt(groups.size() - 1)) % groups.size();
            Runnable swap = () -> Collections.swap(groups, i, j);
            swap.run();
            return swap;
        }
        int old = gate.anchor;
        int inputs = gate.inputs.wires().size();
        gate.anchor = random.nextInt(inputs > 0 ? inputs : breadth + 1);
        return () -> gate.anchor = old;
    }

    /** Sets the slots from left to right, and counts the crossings. */
    private long sweep() {
        long crossings = 0;
        List<Wire> live = new ArrayList<>();
        breadth = 0;
        for (Gate gate : circuit.gates) {
            List<Wire> inputs = gate.inputsDownwards();
            budget.spend(8 + live.size() / 2 + (long) inputs.size() * inputs.size() / 16);
            // For each input, its rank among the inputs as they arrive and the number of passing wires above it.
            Map<Wire, Integer> ports = new HashMap<>();
            inputs.forEach(input -> ports.put(input, ports.size()));
            int[] rank = new int[inputs.size()];
            int[] passing = new int[inputs.size()];
            for (int i = 0, arrived = 0; arrived < inputs.size(); i++) {
                if (live.get(i).target() == gate) {
                    int port = ports.getOrDefault(live.get(i), -1);
                    passing[port] = i - arrived;
                    rank[port] = arrived++;
                }
            }
            gate.slot = inputs.isEmpty() ? Math.min(gate.anchor, live.size()) : passing[gate.anchor];
            for (int port = 0; port < rank.length; port++) {
                crossings += Math.abs(passing[port] - gate.slot);
                for (int below = port + 1; below < rank.length; below++) {
                    crossings += rank[below] < rank[port] ? 1 : 0;
                }
            }
            live.removeIf(wire -> wire.target() == gate);
            live.addAll(gate.slot, gate.outputs.wires());
            breadth = Math.max(breadth, live.size());
        }
        return crossings;
    }
}
