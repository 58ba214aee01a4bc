package dev.fmc.ccc.drawing;

import static dev.fmc.ccc.drawing.CircuitLayout.ROW;

import java.util.ArrayList;
import java.util.List;

/** Sets the heights in a circuit whose slots are chosen: all bands apart, and then as many wires straight as can be. */
final class Rows {
    private Rows() {}

    static void arrange(Circuit circuit, HeightSolver heights) {
        List<Gate> inner = circuit.gates.subList(1, circuit.gates.size() - 1);
        List<Band> bands = separate(circuit);
        HeightSolver.separate(bands);
        for (Gate gate : inner) {
            List<Wire> outputs = gate.outputs.wires();
            if (isCopy(gate)) {
                heights.lower(outputs.get(0).band, gate.band, ROW / 2);
                heights.lower(gate.band, outputs.get(1).band, ROW / 2);
            } else {
                align(gate, outputs, outputPorts(gate), heights);
            }
        }
        inner.forEach(gate -> align(gate, gate.inputsDownwards(), inputPorts(gate), heights));
        for (Gate gate : inner) {
            if (isCopy(gate)) {
                align(gate, gate.outputs.wires(), spread(2), heights);
            }
        }
        circuit.height = ROW;
        for (Band band : bands) {
            circuit.height = Math.max(circuit.height, band.y + band.reach);
            band.y += CircuitLayout.MARGIN;
        }
        circuit.height += 2 * CircuitLayout.MARGIN;
    }

    /** The heights of a gate's inputs from the top down, relative to its middle. */
    static int[] inputPorts(Gate gate) {
        if (gate.body == null) {
            return spread(gate.inputs.wires().size());
        }
        return gate.body.captures.stream()
                .mapToInt(wire -> wire.band.y - gate.height / 2)
                .sorted()
                .toArray();
    }

    /** The heights of a gate's outputs from the top down, relative to its middle. */
    static int[] outputPorts(Gate gate) {
        int count = gate.outputs.wires().size();
        return gate.kind == Gate.Kind.DOT ? new int[count] : spread(count);
    }

    /** Keeps each gate, and the wires that leave it, between the wires that pass it on either side. */
    private static List<Band> separate(Circuit circuit) {
        List<Band> bands = new ArrayList<>();
        List<Wire> live = new ArrayList<>();
        for (Gate gate : circuit.gates.subList(0, circuit.gates.size() - 1)) {
            live.removeIf(wire -> wire.target() == gate);
            if (gate != circuit.entry) {
                gate.band.reach = Math.max(ROW / 2, gate.height / 2 + CircuitLayout.CLEARANCE);
                bands.add(gate.band);
                if (gate.slot > 0) {
                    live.get(gate.slot - 1).band.keepAbove(gate.band);
                }
                if (gate.slot < live.size()) {
                    gate.band.keepAbove(live.get(gate.slot).band);
                }
            }
            List<Wire> outputs = gate.outputs.wires();
            for (Wire wire : outputs) {
                wire.band.reach = ROW / 2;
                bands.add(wire.band);
            }
            live.addAll(gate.slot, outputs);
            for (int i = Math.max(1, gate.slot); i <= gate.slot + outputs.size() && i < live.size(); i++) {
                live.get(i - 1).band.keepAbove(live.get(i).band);
            }
        }
        return bands;
    }

    private static void align(Gate gate, List<Wire> wires, int[] ports, HeightSolver heights) {
        for (int i = 0; i < ports.length; i++) {
            heights.align(gate.band, wires.get(i).band, ports[i]);
        }
    }

    /** The heights of so many rows, relative to their middle. */
    static int[] spread(int count) {
        int[] ports = new int[count];
        for (int i = 0; i < count; i++) {
            ports[i] = i * ROW - (count - 1) * ROW / 2;
        }
        return ports;
    }

    private static boolean isCopy(Gate gate) {
        return gate.kind == Gate.Kind.DOT && gate.outputs.groups.size() == 2;
    }
}
