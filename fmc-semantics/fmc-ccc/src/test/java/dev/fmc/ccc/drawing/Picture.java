package dev.fmc.ccc.drawing;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG document read back as shapes, with no knowledge of how it was laid out. */
final class Picture {
    /** The advance of the widest of the document's fonts, at its size. */
    private static final double ADVANCE = 7.83;

    record Area(double left, double top, double right, double bottom) {
        boolean meets(Area other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }

        boolean holds(Area other) {
            return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
        }
    }

    private final Document document;

    Picture(String svg) {
        try {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError(e);
        }
    }

    List<Element> all(String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    List<String> texts() {
        return all("text").stream().map(Element::getTextContent).toList();
    }

    static boolean isThunk(Element shape) {
        return shape.getAttribute("fill").equals("#f4f5f7");
    }

    /** What a rectangle, a circle or a text covers. */
    static Area area(Element shape) {
        if (shape.getTagName().equals("circle")) {
            double r = number(shape, "r");
            double x = number(shape, "cx");
            double y = number(shape, "cy");
            return new Area(x - r, y - r, x + r, y + r);
        }
        double x = number(shape, "x");
        double y = number(shape, "y");
        if (shape.getTagName().equals("rect")) {
            return new Area(x, y, x + number(shape, "width"), y + number(shape, "height"));
        }
        double width = ADVANCE * shape.getTextContent().length();
        double left = x - width * List.of("start", "middle", "end").indexOf(shape.getAttribute("text-anchor")) / 2;
        return new Area(left, y - 10, left + width, y + 3);
    }

    /** Points along a path, from its start to its end, as areas of no size. */
    static List<Area> points(Element path) {
        List<Area> points = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (String command : path.getAttribute("d").split(" (?=[LC])", -1)) {
            double[] p = Arrays.stream(command.substring(1).split("[ ,]", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] c = p.length == 6 ? p : new double[] {x, y, p[0], p[1], p[0], p[1]};
            int steps = command.startsWith("M") ? 1 : 8 + (int) (Math.abs(c[4] - x) + Math.abs(c[5] - y)) / 3;
            for (int i = 1; i <= steps; i++) {
                double px = bezier(x, c[0], c[2], c[4], (double) i / steps);
                double py = bezier(y, c[1], c[3], c[5], (double) i / steps);
                points.add(new Area(px, py, px, py));
            }
            x = c[4];
            y = c[5];
        }
        return points;
    }

    private static double bezier(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return Math.rint(100 * (s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d)) / 100;
    }

    private static double number(Element shape, String attribute) {
        return Double.parseDouble(shape.getAttribute(attribute));
    }
}
