package dev.fmc.core;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    private static final int MILLION = 1_000_000;

    static Stream<IntFunction<String>> shapes() {
        return Stream.of(Shapes::longTerm, Shapes::deepTerm, Shapes::farVariable);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aMillionActionsFitASmallStack(IntFunction<String> shape) {
        SmallStack.run(() -> {
            String text = shape.apply(MILLION);
            Term term = term(text);
            assertThat(term.toString().equals(text)).isTrue();
            assertThat(term.fold(new Rebuild()).build().equals(term)).isTrue();
            assertThat(term("x.<y>.x.y").substitute("x", term).size()).isEqualTo(2 * term.size() + 2);
            assertThat(term.then(term).erase().isSequential()).isTrue();
            assertThat(Printer.ascii().withWidth(80).print(term).length()).isLessThan(2 * text.length());
        });
    }

    @Test
    void aDeepTypeFitsASmallStack() {
        SmallStack.run(() -> {
            Type type = type(Shapes.deepType(100_000));
            assertThat(type(type.toString()).equals(type)).isTrue();
        });
    }

    @Test
    void manyCompositionsAndViewsDoNotCopy() {
        Term all = Stream.generate(() -> term("<x>.[x]")).limit(50_000).reduce(Term.nil(), Term::then);
        int pops = 0;
        for (Term rest = all; rest.view() instanceof TermView.Pop pop; pops++) {
            rest = ((TermView.Push) pop.rest().view()).rest();
        }
        assertThat(pops).isEqualTo(50_000);
    }

    @Test
    void exponentialSharingIsComparedAtOnceAndPrintedShort() {
        Term doubled = doubled("<y:Z>.x");
        assertThat(doubled.size()).isEqualTo(Long.MAX_VALUE);
        assertThat(doubled.equals(doubled("<z:Z>.x"))).isTrue();
        assertThat(doubled.erase().equals(doubled("<z>.x"))).isTrue();
        assertThat(doubled.freeVariables()).containsExactly("x");
        assertThat(doubled.toString()).hasSizeLessThan(400).contains("Limits.withTextLength");
        assertThatThrownBy(() -> doubled.substitute("x", Term.nil())).hasMessageContaining("Limits.withSize");
        assertThatThrownBy(() -> doubled.then(doubled)).hasMessageContaining("Limits.withSize");
        assertThat(doubled.fold(new Rebuild(), Limits.defaults()).getLeft().limit())
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void anExponentialTypeIsComparedAtOnceAndPrintedShort() {
        Supplier<Type> doubled = () -> Vector.range(0, 80)
                .<Type>foldLeft(Type.Z, (t, i) -> Arrow.empty().pops(t).pushes(t));
        assertThat(doubled.get().equals(doubled.get())).isTrue();
        assertThat(doubled.get().toString()).hasSizeLessThan(400).contains("Limits.withTextLength");
    }

    @Test
    void builtAndParsedTermsMeetTheSameLimits() {
        Limits small = Limits.defaults().withSize(3).withIntegerBits(8);
        Parser parser = Parser.standard().within(small);
        assertThat(parser.term("[1].[2]").getLeft().limit())
                .containsExactly(
                        TermBuilder.empty().push(1).push(2).build(small).getLeft());
        assertThat(parser.term("[256]").getLeft().limit())
                .containsExactly(TermBuilder.empty().push(256).build(small).getLeft());
        assertThat(parser.term("[255].x").isRight()).isTrue();
    }

    @Test
    void refusesAHugeLiteralOrText() {
        assertThat(Parser.standard().term("9".repeat(5 * MILLION)).getLeft().message())
                .contains("Limits.withIntegerBits")
                .hasSizeLessThan(300);
        assertThat(Parser.standard().term(" ".repeat(51 * MILLION)).getLeft().message())
                .contains("Limits.withTextLength");
    }

    @Test
    void aChainThatDoublesWithoutGrowingMeetsTheWorkLimit() {
        TermBuilder chain = Vector.range(0, 80).foldLeft(TermBuilder.empty(), (half, i) -> half.call(half));
        assertThat(chain.build(Limits.defaults().withWork(MILLION)).getLeft().limit())
                .isEqualTo(Limit.WORK);
    }

    @Test
    void interruptionStopsWorkAndKeepsTheFlag() {
        Term term = term("[1].[2].+");
        Thread.currentThread().interrupt();
        Option<Limit> stopped = Parser.standard().term("x").getLeft().limit().map(LimitExceeded::limit);
        String text = term.toString();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped).containsExactly(Limit.INTERRUPT);
        assertThat(text).isEqualTo("[1].[2].+");
    }

    @Test
    void reportsProgress() {
        List<Long> reports = new ArrayList<>();
        assertThat(Parser.standard()
                        .within(Limits.none().withProgress(reports::add))
                        .term(Shapes.longTerm(100_000))
                        .isRight())
                .isTrue();
        assertThat(reports).hasSizeGreaterThan(3).isSorted();
    }

    private static Term doubled(String seed) {
        return Vector.range(0, 80)
                .foldLeft(
                        term(seed),
                        (half, i) -> TermBuilder.empty()
                                .push(half)
                                .call(half)
                                .build(Limits.none())
                                .get());
    }
}
