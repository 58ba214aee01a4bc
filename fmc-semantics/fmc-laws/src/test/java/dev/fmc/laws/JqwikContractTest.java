package dev.fmc.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.Fmc;
import dev.fmc.machine.Memory;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Test;

/** Laws honour jqwik's arbitraries, on a thread that is not jqwik's, and our arbitraries keep jqwik's contract. */
class JqwikContractTest {
    private static final Generators SMALL = Generators.standard().withMaxSize(8);

    @Test
    void combinatorsDrawAndShrinkOutsideJqwik() {
        endsAt(g -> g.typedTerms().list().ofMaxSize(4), terms -> terms.size() > 1, terms -> terms.size() == 2);
        endsAt(
                g -> g.closedTerms().tuple2(),
                pair -> pair.get2().size() > 2,
                pair -> pair.get1().size() == 0);
        endsAt(
                g -> g.types().flatMap(type -> g.withMaxSize(60).typedTerms(type)),
                typed -> true,
                typed -> typed.type().equals(Type.Z));
        endsAt(g -> Arbitraries.oneOf(g.terms(), g.closedTerms()), term -> !term.isClosed(), term -> term.size() == 1);
        assertThat(JqwikSession.isActive()).isFalse();
    }

    @Example
    void theyAlsoDoWithinAProperty() {
        endsAt(g -> g.closedTerms().list(), terms -> !terms.isEmpty(), List.of(Term.nil())::equals);
    }

    @Test
    void theyAlsoDoInTheUsersOwnSessionAndOnManyThreads() {
        Runnable search =
                () -> endsAt(g -> g.closedTerms().list(), terms -> terms.size() > 2, terms -> terms.size() == 3);
        JqwikSession.run(() -> {
            search.run();
            assertThat(JqwikSession.isActive()).isTrue();
        });
        IntStream.range(0, 8).parallel().forEach(i -> search.run());
    }

    @Test
    void edgeCasesAreTriedAlsoInsideAContainer() {
        int edge = Integer.MIN_VALUE + 1;
        endsAt(unused -> Arbitraries.integers(), n -> n == edge, n -> n == edge);
        endsAt(unused -> Arbitraries.integers().list().ofMinSize(3), ns -> ns.contains(edge), ns -> ns.size() == 3);
    }

    @Test
    void ourEdgeCasesAreFewAndOfTheirKind() {
        assertThat(edges(SMALL.typedTerms()).map(typed -> typed.term().toString()))
                .containsExactly("*", "[9223372036854775807]", "[-9223372036854775808]");
        assertThat(edges(SMALL.typedTerms(Fmc.type("> B"))).map(TypedTerm::term))
                .containsExactly(Fmc.term("[true]"));
        assertThat(edges(SMALL.memories())).contains(Memory.empty());
        assertThat(edges(Generators.standard().equalPairs())).isNotEmpty();
        assertThat(edges(SMALL.scripts())).containsExactly(Fmc.script("def main = *"));
        assertThat(edges(SMALL.withMaxSize(2).typedTerms(Fmc.type("A > C")))).isEmpty();
        assertThat(SMALL.terms().edgeCases(2)).hasSize(2);
        assertThat(SMALL.terms().edgeCases(0)).isEmpty();
    }

    @Test
    void whatIsFiniteAndSmallCanBeListed() {
        Generators tiny = SMALL.withoutConstants().withMaxSize(3).withMaxDepth(1);
        List<Term> closed = Vector.ofAll(tiny.allTerms()).asJava();
        assertThat(tiny.closedTerms().allValues().orElseThrow()).containsExactlyElementsOf(closed);
        assertThat(tiny.closedTerms().exhaustive(closed.size()).orElseThrow().maxCount())
                .isEqualTo(closed.size());
        assertThat(tiny.closedTerms().exhaustive(closed.size() - 1)).isEmpty();

        List<Term> open = tiny.terms().allValues().orElseThrow().toList();
        assertThat(open.stream().distinct().count())
                .isEqualTo(tiny.terms().exhaustive().orElseThrow().maxCount());
        assertThat(Set.copyOf(open).containsAll(Draws.draw(tiny.terms(), 200))).isTrue();

        assertThat(SMALL.typedTerms(Context.of("b", Type.B), Type.B)
                        .allValues()
                        .orElseThrow()
                        .map(typed -> typed.term().toString()))
                .containsExactly("true", "false", "b");
        assertThat(SMALL.memories(MemoryType.of(Type.B, Type.B)).allValues().orElseThrow())
                .doesNotHaveDuplicates()
                .hasSize(4);
        assertThat(Generators.standard().withMaxSize(10_000).terms().exhaustive())
                .isEmpty();
        assertThat(SMALL.typedTerms().exhaustive()).isEmpty();
    }

    @Test
    void equalDrawsAreEqualAndNoneShrinksToItself() {
        List<Shrinkable<TypedTerm>> drawn = Draws.fresh(SMALL.typedTerms(), 10).toList();
        assertThat(drawn).isEqualTo(Draws.fresh(SMALL.typedTerms(), 10).toList());
        assertThat(drawn).allSatisfy(sample -> assertThat(sample.shrink()).doesNotContain(sample));
    }

    private static <T> Stream<T> edges(Arbitrary<T> arbitrary) {
        return arbitrary.edgeCases().suppliers().stream().map(edge -> edge.get().value());
    }

    private static <T> void endsAt(
            Function<Generators, Arbitrary<T>> samples, Predicate<T> wanted, Predicate<T> least) {
        LawReport<T> report = Law.of(
                        "none is wanted", samples, sample -> Verdict.of(!wanted.test(sample), () -> "it is"))
                .withGenerators(SMALL)
                .check();
        assertThat(report.counterexample().exists(least)).as(report.message()).isTrue();
    }
}
