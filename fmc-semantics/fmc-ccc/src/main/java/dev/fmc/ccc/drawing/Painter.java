package dev.fmc.ccc.drawing;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.drawing.Wire.Point;
import dev.fmc.core.Arrow;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.TypedTerm;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Paints circuits that are laid out. All coordinates are absolute, so the document is flat however deep the term. */
public final class Painter {
    private static final int BORDER = 8;
    private static final int DOT_RADIUS = 4;
    private static final int CORNER = 6;
    /** From the middle of a line of text down to its baseline. */
    private static final int BASELINE = 4;
    /** From a wire up to the baseline of its tag. */
    private static final int TAG_RISE = 5;

    private final Labels labels;
    private final Svg svg;
    private final WireColours palette = new WireColours();
    /** The top left corner of each circuit. */
    private final Map<Circuit, Point> origins = new HashMap<>();

    private Point origin = new Point(BORDER, BORDER);

    private Painter(Labels labels, Budget budget) {
        this.labels = labels;
        this.svg = new Svg(budget);
    }

    /** The SVG document of a term. */
    public static String paint(TypedTerm term, String title, Budget budget) {
        Labels labels = new Labels(budget);
        List<Circuit> circuits = CircuitTraversal.of(term, labels, budget);
        CircuitLayout.arrange(circuits, labels, budget);
        return new Painter(labels, budget).paint(circuits, title);
    }

    /** Each circuit comes after the one around it. */
    private String paint(List<Circuit> circuits, String title) {
        int width = circuits.get(0).width + 2 * BORDER;
        int height = circuits.get(0).height + 2 * BORDER;
        svg.open("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with("width", width)
                .with("height", height)
                .with("viewBox", "0 0 " + width + " " + height)
                .with("role", "img")
                .with("xml:space", "preserve")
                .with("font-family", "DejaVu Sans Mono, Menlo, Consolas, monospace")
                .with("font-size", Labels.FONT_SIZE)
                .withChildren();
        svg.open("title").withText(title);
        rectangle(0, 0, width, height).with("fill", "#ffffff").end();
        origins.put(circuits.get(0), origin);
        circuits.forEach(this::paint);
        return svg.finish();
    }

    private void paint(Circuit circuit) {
        origin = requireNonNull(origins.get(circuit));
        circuit.gates.forEach(gate -> gate.outputs.wires().forEach(this::wire));
        circuit.gates.forEach(this::gate);
        for (Wire wire : circuit.inputs()) {
            label(wire, labels.edge(wire), wire.start.x() - CircuitLayout.LABEL_GAP, wire.start.y() + BASELINE, "end");
        }
        for (Wire wire : circuit.exit.inputs.wires()) {
            label(wire, labels.edge(wire), wire.end.x() + CircuitLayout.LABEL_GAP, wire.end.y() + BASELINE, "start");
        }
    }

    private void wire(Wire wire) {
        Point runStart = new Point(wire.runStart, wire.band.y);
        Point runEnd = new Point(wire.runEnd, wire.band.y);
        String path = "M" + at(wire.start.x(), wire.start.y()) + bend(wire.start, runStart) + " L"
                + at(wire.end.y() == wire.band.y ? wire.end.x() : wire.runEnd, wire.band.y) + bend(runEnd, wire.end);
        svg.open("path")
                .with("d", path)
                .with("fill", "none")
                .with("stroke", palette.colour(wire.location))
                .with("stroke-width", wire.type instanceof Arrow ? "3" : "1.5");
        (wire.location.isMain() ? svg : svg.with("stroke-dasharray", "5 3")).end();
        if (wire.tagged) {
            label(wire, Labels.location(wire.location), wire.runStart + Columns.LEAD, wire.band.y - TAG_RISE, "start");
        }
    }

    /** A curve that starts and ends level; nothing if the two points are at one height. */
    private String bend(Point from, Point to) {
        int middle = (from.x() + to.x()) / 2;
        return from.y() == to.y()
                ? ""
                : " C" + at(middle, from.y()) + " " + at(middle, to.y()) + " " + at(to.x(), to.y());
    }

    private void gate(Gate gate) {
        switch (gate.kind) {
            case ENTRY, EXIT -> {}
            case DOT ->
                svg.open("circle")
                        .with("cx", origin.x() + gate.left)
                        .with("cy", origin.y() + gate.band.y)
                        .with("r", DOT_RADIUS)
                        .with("fill", WireColours.INK)
                        .end();
            case VALUE -> box(gate, "#ffffff", "#59636e");
            case OPERATOR -> box(gate, "#fdeaea", "#a40e26");
            case CALL -> box(gate, "#e3eefc", "#0a3f8f");
            case THUNK -> box(gate, "#f4f5f7", "#818b98");
        }
    }

    private void box(Gate gate, String fill, String stroke) {
        Point corner = new Point(origin.x() + gate.left, origin.y() + gate.top());
        rectangle(corner.x(), corner.y(), gate.width, gate.height)
                .with("fill", fill)
                .with("stroke", stroke)
                .end();
        if (gate.body != null) {
            origins.put(gate.body, corner);
        }
        int[] rows = Rows.spread(gate.label.size());
        for (int i = 0; i < rows.length; i++) {
            int y = gate.band.y + rows[i] + BASELINE;
            text(gate.left + gate.width / 2, y, "middle", WireColours.INK, gate.label.get(i));
        }
    }

    private Svg rectangle(int x, int y, int width, int height) {
        return svg.open("rect")
                .with("x", x)
                .with("y", y)
                .with("width", width)
                .with("height", height)
                .with("rx", CORNER);
    }

    private void label(Wire wire, String content, int x, int y, String anchor) {
        text(x, y, anchor, palette.colour(wire.location), content);
    }

    private void text(int x, int y, String anchor, String colour, String content) {
        svg.open("text")
                .with("x", origin.x() + x)
                .with("y", origin.y() + y)
                .with("text-anchor", anchor)
                .with("fill", colour)
                .withText(content);
    }

    private String at(int x, int y) {
        return (origin.x() + x) + "," + (origin.y() + y);
    }
}
