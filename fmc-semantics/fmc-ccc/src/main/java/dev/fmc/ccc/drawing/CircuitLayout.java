package dev.fmc.ccc.drawing;

import dev.fmc.core.metering.Budget;
import java.util.List;

/** Decides where everything is: for each circuit from the inside out, the order of wires, then heights, then columns. */
final class CircuitLayout {
    /** The distance between neighbouring wires. All lengths are in pixels. */
    static final int ROW = 28;
    /** The space above and below the bands of a circuit. */
    static final int MARGIN = 4;
    /** The space that a box leaves free inside its band. */
    static final int CLEARANCE = 3;
    /** The space between a wire's end and its label. */
    static final int LABEL_GAP = 6;

    /** The work spent on untangling one diagram, which its circuits share by their numbers of gates. */
    private static final long UNTANGLING = 3_000_000;

    private CircuitLayout() {}

    /** Lays out circuits that each come after the one around them. */
    static void arrange(List<Circuit> circuits, Labels labels, Budget budget) {
        long gates =
                circuits.stream().mapToLong(circuit -> circuit.gates.size()).sum();
        HeightSolver heights = new HeightSolver(budget);
        for (int i = circuits.size() - 1; i >= 0; i--) {
            Circuit circuit = circuits.get(i);
            circuit.gates.forEach(CircuitLayout::measure);
            Untangling.untangle(circuit, UNTANGLING * circuit.gates.size() / gates, budget);
            Rows.arrange(circuit, heights);
            Columns.arrange(circuit, labels);
        }
    }

    private static void measure(Gate gate) {
        if (gate.body != null) {
            gate.width = gate.body.width;
            gate.height = gate.body.height;
        } else if (!gate.label.isEmpty()) {
            int ports =
                    Math.max(gate.inputs.wires().size(), gate.outputs.wires().size());
            int text = gate.label.stream().mapToInt(Labels::width).max().orElse(0);
            gate.width = Math.max(ROW, text + 2 * LABEL_GAP);
            gate.height = Math.max(1, ports) * ROW - 2 * CLEARANCE;
        }
    }
}
