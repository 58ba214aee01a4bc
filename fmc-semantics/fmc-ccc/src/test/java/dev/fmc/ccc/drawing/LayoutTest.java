package dev.fmc.ccc.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.drawing.Picture.Area;
import dev.fmc.types.TypedTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LayoutTest {
    @Test
    void nothingOverlaps() {
        for (TypedTerm term : Samples.generated(5).limit(150).toList()) {
            assertThat(faults(new Picture(Samples.svg(term)))).as("%s", term).isEmpty();
        }
    }

    @Test
    void theOverlapCheckSeesFaults() {
        String svg = Samples.svg(Samples.typed("<x>.[1].[x].[x].+.[x]c"));
        assertThat(faults(new Picture(svg))).isEmpty();
        assertThat(faults(new Picture(svg.replace("r=\"4\"", "r=\"60\"")))).isNotEmpty();
        assertThat(faults(new Picture(svg.replace("\"end\"", "\"start\"")))).isNotEmpty();
    }

    @Test
    void wiresThatCanBeStraightAre() {
        assertThat(Samples.svg(Samples.typed("<x>.[1].[x].-.[2].mul.<y>.[y]out")))
                .doesNotContainPattern(" C\\d");
    }

    private static List<String> faults(Picture picture) {
        List<Element> rectangles = picture.all("rect");
        Area page = Picture.area(rectangles.get(0));
        List<Element> shapes = Stream.of(
                        rectangles.subList(1, rectangles.size()), picture.all("circle"), picture.all("text"))
                .flatMap(List::stream)
                .toList();
        List<Area> areas = shapes.stream().map(Picture::area).toList();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            if (!page.holds(areas.get(i))) {
                faults.add("off the page: " + areas.get(i));
            }
            for (int j = i + 1; j < shapes.size(); j++) {
                boolean inside = areas.get(i).holds(areas.get(j))
                        && (Picture.isThunk(shapes.get(i)) || isLabelOf(shapes.get(j), shapes.get(i)));
                if (areas.get(i).meets(areas.get(j)) && !inside) {
                    faults.add("overlap: " + areas.get(i) + " " + areas.get(j));
                }
            }
        }
        for (Element path : picture.all("path")) {
            List<Area> wire = Picture.points(path);
            for (int i = 0; i < shapes.size(); i++) {
                if (wire.stream().anyMatch(areas.get(i)::meets) && !mayMeet(wire, shapes.get(i))) {
                    faults.add("wire " + path.getAttribute("d") + " through " + areas.get(i));
                }
            }
        }
        return faults;
    }

    /** A wire may lie wholly in a thunk, and start or end in a dot. */
    private static boolean mayMeet(List<Area> wire, Element shape) {
        Area area = Picture.area(shape);
        if (shape.getTagName().equals("circle")) {
            return area.holds(wire.get(0)) || area.holds(wire.get(wire.size() - 1));
        }
        return Picture.isThunk(shape) && wire.stream().allMatch(area::holds);
    }

    private static boolean isLabelOf(Element text, Element box) {
        return box.getTagName().equals("rect")
                && text.getAttribute("text-anchor").equals("middle");
    }
}
