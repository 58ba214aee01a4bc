package dev.fmc.ccc.drawing;

import dev.fmc.ccc.drawing.Picture.Area;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Signature;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.function.Function;
import java.util.function.Predicate;
import org.w3c.dom.Element;

/**
 * Runs a picture as a reader would, by following its lines. A value is a literal or a closure. Stacks are keyed by the
 * colour of their wires, and list their values from the top down.
 */
final class PictureRunner {
    record Line(Area start, Area end, String colour) {}

    /** A box around a diagram, or the page, with the values on the inputs of the boxes around it. */
    private record Closure(Area box, Map<Line, Object> known) {}

    private final Seq<Line> lines;
    private final Seq<Element> boxes;
    private final Seq<Element> texts;

    PictureRunner(Picture picture) {
        lines = Vector.ofAll(picture.all("path"))
                .map(path -> {
                    Seq<Area> points = Vector.ofAll(Picture.points(path));
                    return new Line(points.head(), points.last(), path.getAttribute("stroke"));
                })
                .toVector();
        boxes = Vector.ofAll(picture.all("rect"));
        texts = Vector.ofAll(picture.all("text"));
    }

    /** The colour of a location that is named at an edge; otherwise the name. */
    String colourOf(String location) {
        return texts.find(text -> text.getTextContent().startsWith(location + ": "))
                .fold(() -> location, text -> text.getAttribute("fill"));
    }

    Map<String, Seq<Object>> run(Map<String, Seq<Object>> inputs) {
        return call(new Closure(Picture.area(boxes.head()), HashMap.empty()), inputs);
    }

    private Map<String, Seq<Object>> call(Closure closure, Map<String, Seq<Object>> inputs) {
        Map<Line, Object> known = edge(closure.box, "end", Line::start)
                .foldLeft(
                        closure.known,
                        (partial, stack) -> partial.merge(
                                stack._2().zip(inputs.get(stack._1()).get()).toMap(Function.identity())));
        return values(edge(closure.box, "start", Line::end), known);
    }

    private Object value(Line line, Map<Line, Object> known) {
        if (known.containsKey(line)) {
            return known.get(line).get();
        }
        // At a dot, and at the side of a box around a diagram, a line continues another.
        for (Line before : lines.filter(other -> other.end.equals(line.start))) {
            return value(before, known);
        }
        Element box = boxes.filter(shape -> leaves(line, Picture.area(shape))).single();
        Area area = Picture.area(box);
        if (Picture.isThunk(box)) {
            return new Closure(area, known);
        }
        Seq<Element> rows = texts.filter(text -> area.holds(Picture.area(text)));
        if (rows.size() > 1) {
            return value(
                    beside(value(beside("if", rows, area), known).equals(Literal.TRUE) ? "then" : "else", rows, area),
                    known);
        }
        String label = rows.single().getTextContent();
        Map<String, Seq<Object>> inputs =
                values(stacks(other -> other.end.left() == area.left() && area.holds(other.end), Line::end), known);
        int index = stacks(other -> leaves(other, area), Line::start)
                .get(line.colour)
                .get()
                .indexOf(line);
        return outputs(label, inputs, line.colour).get(index);
    }

    /** The line that enters a box at the height of one of its words. */
    private Line beside(String word, Seq<Element> words, Area box) {
        Area text = Picture.area(
                words.filter(one -> one.getTextContent().equals(word)).single());
        return lines.filter(line -> new Area(box.left(), text.top(), box.left(), text.bottom()).holds(line.end))
                .single();
    }

    private Seq<Object> outputs(String label, Map<String, Seq<Object>> inputs, String colour) {
        Seq<Object> main = inputs.getOrElse(WireColours.INK, Vector.empty());
        if (main.isEmpty()) {
            return Vector.of(
                    label.matches("\\d+") ? Literal.of(Long.parseLong(label)) : Literal.of(label.equals("true")));
        } else if (main.head() instanceof Closure closure) {
            return call(closure, inputs.put(WireColours.INK, main.tail()))
                    .get(colour)
                    .get();
        }
        Operator operator = (Operator) Signature.standard().constant(label).get();
        return Seq.narrow(operator.apply(main.map(Literal.class::cast)).get());
    }

    private Map<String, Seq<Object>> values(Map<String, Seq<Line>> stacks, Map<Line, Object> known) {
        return stacks.mapValues(stack -> stack.map(line -> value(line, known)));
    }

    /** The lines that have a label beside their tip, directly inside a box. */
    private Map<String, Seq<Line>> edge(Area box, String anchor, Function<Line, Area> tip) {
        Seq<Area> labels = texts.filter(text -> text.getAttribute("text-anchor").equals(anchor)
                        && text.getTextContent().contains(": "))
                .map(Picture::area)
                .filter(label -> boxes.map(Picture::area)
                        .findLast(around -> around.holds(label))
                        .contains(box))
                .map(label -> new Area(label.left() - 8, label.top(), label.right() + 8, label.bottom()));
        return stacks(line -> labels.exists(label -> label.holds(tip.apply(line))), tip);
    }

    private Map<String, Seq<Line>> stacks(Predicate<Line> chosen, Function<Line, Area> tip) {
        return Map.narrow(
                lines.filter(chosen).sortBy(line -> tip.apply(line).top()).groupBy(Line::colour));
    }

    private static boolean leaves(Line line, Area box) {
        return line.start.left() == box.right() && box.holds(line.start);
    }
}
