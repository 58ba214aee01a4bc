package dev.fmc.ccc.drawing;

import static dev.fmc.ccc.drawing.Samples.svg;
import static dev.fmc.ccc.drawing.Samples.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.ccc.diagram.StringDiagram;
import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.core.testing.Terms;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class StringDiagramTest {
    private static final TypedTerm EFFECTS = typed(Samples.EFFECTS, "rnd(Z Z) c(Z) > c(Z) out(Z)");

    @Test
    void theManualsImagesAreCurrent() throws IOException {
        assertCurrent("effects.svg", EFFECTS);
        assertCurrent("higher-order.svg", typed(Samples.HIGHER_ORDER));
    }

    /** Leaves what is drawn now in the build folder, to look at and to copy into the manual. */
    private static void assertCurrent(String name, TypedTerm term) throws IOException {
        Path drawn = Files.createDirectories(Path.of("target", "diagrams")).resolve(name);
        Files.writeString(drawn, svg(term));
        assertThat(Path.of(System.getProperty("fmc.root"), "docs", "images", name))
                .hasSameTextualContentAs(drawn);
    }

    @Test
    void thePapersExampleHasThePapersParts() {
        Picture picture = new Picture(svg(EFFECTS));
        assertThat(picture.all("circle")).hasSize(9);
        assertThat(picture.texts())
                .containsExactlyInAnyOrder("rnd: Z", "rnd: Z", "c: Z", "c", "c", "+", "out: Z", "c: Z");
        assertThat(picture.all("path").stream()
                        .map(path -> path.getAttribute("stroke"))
                        .distinct())
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            *                   ~ Z > Z                   ~ 0 ~ 0
            <x>.<y>.[x].[y]     ~ Z B > Z B               ~ 0 ~ 0
            <_>                 ~ Z >                     ~ 1 ~ 0
            rnd<x>.[x]          ~ rnd(Z) > Z              ~ 1 ~ 0
            c<x>.[x]c.[x]       ~ c(Z) > c(Z) Z           ~ 1 ~ 0
            <x>.c<_>.[x]c       ~ Z c(Z) > c(Z)           ~ 2 ~ 0
            <x>.[x].[x].[x]     ~ Z > Z Z Z               ~ 2 ~ 0
            <f:(>)>.[f]         ~ (>) > (>)               ~ 0 ~ 0
            <f:(>)>.[f]         ~ (>) > (Z > Z)           ~ 0 ~ 2
            <x>.[[[x]]]         ~ Z > (> (> Z))           ~ 0 ~ 2
            3                   ~ Z                       ~ 0 ~ 1
            """)
    void drawsOnlyTheDotsAndBoxesThatDoSomething(String term, String type, int dots, int boxes) {
        Picture picture = new Picture(svg(typed(term, type)));
        assertThat(picture.all("circle")).hasSize(dots);
        assertThat(picture.all("rect")).hasSize(1 + boxes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>x</script>", "\"/><a b='&amp;", "]]><!--", "\0\n\uD800\uFFFF", "漢😀"})
    void namesStayText(String name) {
        String spelt = Names.spell(name);
        Type type = Arrow.empty().pushes(Location.of(name), BaseType.of(name));
        TypedTerm term = Checker.standard()
                .in(Context.of(name, type))
                .check(Term.variable(name), type)
                .get();
        Picture picture = new Picture(svg(term));
        assertThat(picture.texts()).containsExactly(spelt, spelt + ": " + spelt);
        assertThat(picture.all("*").stream().map(Element::getTagName).distinct())
                .containsExactlyInAnyOrder("svg", "title", "rect", "path", "text");
    }

    @Test
    void theInputsOfIfAreLabelled() {
        Picture picture = new Picture(svg(typed("if", "B Z Z > Z")));
        assertThat(picture.texts()).containsSubsequence("if", "then", "else");
    }

    @Test
    void aVariableIsNotMistakenForAConstant() {
        TypedTerm term = Checker.standard()
                .in(Context.of("true", Type.B))
                .infer(Terms.term("[`true`].[true]"))
                .get();
        assertThat(new Picture(svg(term)).texts()).contains("`true`", "true");
    }

    @Test
    void aCapturedVariableEntersItsBoxOnTheMainLocation() {
        assertThat(new Picture(svg(typed("c<x>.[[x]c]"))).all("circle")).hasSize(2);
    }

    @Test
    void longLabelsAreCut() {
        String name = "n".repeat(10_000);
        TypedTerm term =
                typed("<" + name + ">." + name + ".[" + "9".repeat(100) + "]" + name + ".[" + "9".repeat(400) + "]");
        assertThat(new Picture(svg(term)).texts())
                .contains("n".repeat(32) + "...", "9".repeat(32) + "...", "(1329 bits)")
                .allMatch(text -> text.length() < 40);
    }

    @Test
    void drawsUpToTheDisplaySizeOnASmallStack() {
        SmallStack.run(() -> {
            assertThat(new Picture(svg(typed(Shapes.deepTerm(2_000)))).all("rect"))
                    .hasSize(2_001);
            assertThat(new Picture(svg(typed(Shapes.farVariable(1_990)))).all("circle"))
                    .hasSize(2 * 663);
            assertThat(new Picture(svg(typed(Shapes.manyLocations(2_000)))).all("path"))
                    .hasSize(666);
            String deep = "(" + Shapes.deepType(100_000) + ")";
            assertThat(new Picture(svg(typed("<_>", deep + " >"))).texts())
                    .containsExactly("λ: " + "(".repeat(33) + "...)");
        });
    }

    @Test
    void refusesBeyondTheDisplaySize() {
        StringDiagram large = StringDiagram.of(typed(Shapes.longTerm(2_010)));
        assertThat(large.toSvg().getLeft().message()).contains("withDisplaySize");
        assertThat(large.within(Limits.defaults().withDisplaySize(3_000))
                        .toSvg()
                        .isRight())
                .isTrue();

        MemoryType wide = MemoryType.of(Location.MAIN, Collections.nCopies(8_001, Type.Z));
        TypedTerm nil =
                Checker.standard().check(Terms.term("*"), Arrow.of(wide, wide)).get();
        assertThat(StringDiagram.of(nil).toSvg().getLeft().limit()).isEqualTo(Limit.DISPLAY_SIZE);
    }

    @Test
    void aLargeSharedTypeIsCut() {
        Type type = Type.Z;
        for (int i = 0; i < 18; i++) {
            type = Arrow.empty().pushes(type, type);
        }
        TypedTerm term = Checker.standard()
                .check(Terms.term("*"), Arrow.empty().pops(type).pushes(type))
                .get();
        assertThat(svg(term)).hasSizeLessThan(3_000);
    }

    @Test
    void meetsTheOtherLimitsAndReportsProgress() {
        StringDiagram diagram = StringDiagram.of(EFFECTS);
        Limits limits = Limits.defaults();
        assertThat(diagram.within(limits.withWork(1_000)).toSvg().getLeft().limit())
                .isEqualTo(Limit.WORK);
        assertThat(diagram.within(limits.withTextLength(1_000))
                        .toSvg()
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.TEXT_LENGTH);
        List<Long> reports = new ArrayList<>();
        assertThat(diagram.within(limits.withProgress(reports::add)).toSvg()).isEqualTo(diagram.toSvg());
        assertThat(reports).isNotEmpty().isSorted();
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThat(StringDiagram.of(EFFECTS).toSvg().getLeft().limit()).isEqualTo(Limit.INTERRUPT);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
