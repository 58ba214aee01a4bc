package dev.fmc.ccc.drawing;

import dev.fmc.ccc.drawing.Wire.Point;
import java.util.List;

/**
 * Gives each gate of a circuit a column of its own, once the heights are set. A column has room for the inputs to bend,
 * the gate, the outputs to bend and their tags, in that order. So nothing but level wires passes a gate or a tag.
 */
final class Columns {
    /** The shortest level stretch of a wire, and the space before its tag. */
    static final int LEAD = 14;

    private static final int NARROWEST_BEND = 18;
    private static final int WIDEST_BEND = 90;

    private final Circuit circuit;
    private final Labels labels;
    private int x;

    private Columns(Circuit circuit, Labels labels) {
        this.circuit = circuit;
        this.labels = labels;
    }

    static void arrange(Circuit circuit, Labels labels) {
        Columns columns = new Columns(circuit, labels);
        columns.enter();
        circuit.gates.subList(1, circuit.gates.size() - 1).forEach(columns::place);
        columns.leave();
    }

    private void enter() {
        List<Wire> labelled = circuit.inputs();
        x = labelled.isEmpty() ? 0 : room(labelled);
        for (Wire wire : labelled) {
            wire.start = new Point(x, wire.band.y);
            wire.runStart = x;
        }
        circuit.captures.forEach(wire -> wire.start = new Point(0, wire.band.y));
        x += circuit.entry.outputs.groups.isEmpty() ? LEAD : 2 * LEAD;
    }

    private void place(Gate gate) {
        arrive(gate.inputsDownwards(), Rows.inputPorts(gate), gate.band.y);
        gate.left = x;
        x += gate.width;
        List<Wire> outputs = gate.outputs.wires();
        int[] ports = Rows.outputPorts(gate);
        int runStart = x + bend(outputs, ports, gate.band.y);
        int tags = 0;
        for (int i = 0; i < ports.length; i++) {
            Wire wire = outputs.get(i);
            wire.start = new Point(x, gate.band.y + ports[i]);
            wire.runStart = runStart;
            wire.tagged = needsTag(gate, wire);
            tags = Math.max(tags, wire.tagged ? Labels.width(Labels.location(wire.location)) : 0);
        }
        x = runStart
                + tags
                + (gate.kind == Gate.Kind.DOT || tags > 0
                        ? 2 * LEAD
                        : LEAD + CircuitLayout.MARGIN + CircuitLayout.LABEL_GAP);
    }

    /** The wires end at the heights that they had, in the order of the stacks. */
    private void leave() {
        List<Wire> outputs = circuit.exit.inputs.wires();
        arrive(outputs, outputs.stream().mapToInt(wire -> wire.band.y).sorted().toArray(), 0);
        circuit.width = Math.max(2 * LEAD, outputs.isEmpty() ? x : x + room(outputs));
    }

    private void arrive(List<Wire> wires, int[] ports, int middle) {
        int runEnd = x;
        x += bend(wires, ports, middle);
        for (int i = 0; i < ports.length; i++) {
            wires.get(i).runEnd = runEnd;
            wires.get(i).end = new Point(x, middle + ports[i]);
        }
    }

    /** A location is named where it first shows on a wire, unless the label at the exit will name it. */
    private boolean needsTag(Gate source, Wire wire) {
        boolean continues = source.kind == Gate.Kind.DOT
                && source.inputs.wires().get(0).location.equals(wire.location);
        return !wire.location.isMain() && !continues && wire.target() != circuit.exit;
    }

    private int room(List<Wire> labelled) {
        int widest = labelled.stream()
                .mapToInt(wire -> Labels.width(labels.edge(wire)))
                .max()
                .orElse(0);
        return CircuitLayout.MARGIN + widest + 2 * CircuitLayout.CLEARANCE + CircuitLayout.LABEL_GAP;
    }

    /** The width that wires need to get between their bands and their ports. */
    private static int bend(List<Wire> wires, int[] ports, int middle) {
        int steepest = 0;
        for (int i = 0; i < ports.length; i++) {
            steepest = Math.max(steepest, Math.abs(wires.get(i).band.y - middle - ports[i]));
        }
        return steepest == 0 ? 0 : Math.min(WIDEST_BEND, NARROWEST_BEND + steepest / 2);
    }
}
