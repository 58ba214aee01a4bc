package dev.fmc.types;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScaleTest {
    private static final int MILLION = 1_000_000;

    private final Checker checker = Checker.standard();

    static Stream<Named<IntFunction<String>>> shapes() {
        return Stream.of(
                named("long", Shapes::longTerm),
                named("deep", Shapes::deepTerm),
                named("deep calls", Shapes::deepCalls),
                named("far variable", Shapes::farVariable),
                named("many locations", Shapes::manyLocations),
                named("many inputs", n -> actions(n, i -> "a" + i + "<x>")),
                named("calls of a known function", n -> "[<x>.[x]out.[x]].<f>.[0]" + ".f".repeat(n)),
                named("calls of an unknown function", n -> "<f>" + ".f".repeat(n)),
                named("calls among many locations", n -> "<f>." + actions(n / 3, i -> "[0]a" + i + ".f")),
                named("Church numeral", n -> "<f>.<x>." + "[".repeat(n / 2) + "x" + "].f".repeat(n / 2)));
    }

    private static String actions(int count, IntFunction<String> action) {
        return IntStream.range(0, count).mapToObj(action).collect(joining("."));
    }

    /** Work is counted, not timed: a fiftieth of a million actions gets a fiftieth of the default limit. */
    @ParameterizedTest
    @MethodSource("shapes")
    void workIsWithinTheDefaultRate(IntFunction<String> shape) {
        Term term = term(shape.apply(MILLION / 50)).erase();
        Checker rationed =
                checker.within(Limits.defaults().withWork(Limits.defaults().bound(Limit.WORK) / 50));
        SmallStack.run(() -> {
            Either<TypeError, TypedTerm> inferred = rationed.infer(term);
            assertThat(inferred.swap().toOption()).isEmpty();
            assertThat(rationed.check(term, inferred.get().type()).swap().toOption())
                    .isEmpty();
        });
    }

    @Test
    void manySmallSearchesTakeLinearWork() {
        for (int searches : List.of(100, 10_000)) {
            Term term = term(actions(searches, i -> "[<f>.[1].f.not.[2].f.and]"));
            Limits limits = Limits.defaults().withWork(150 * term.size());
            assertThat(checker.within(limits).infer(term).swap().toOption()).isEmpty();
        }
    }

    @Test
    void aMillionActionsLongOrDeep() {
        SmallStack.run(() -> {
            for (String text : List.of(Shapes.longTerm(MILLION), Shapes.deepCalls(MILLION))) {
                Term annotated = term(text);
                TypedTerm typed = checker.infer(annotated.erase()).get();
                assertThat(typed.equals(checker.check(annotated, type("> Z")).get()))
                        .isTrue();
                assertThat(typed.effects()).hasToString("main: produces Z");
                assertThat(Disciplines.standard().check(typed).isRight()).isTrue();
                assertThat(typed.derivation()
                                .toLatex(Limits.defaults())
                                .getLeft()
                                .limit())
                        .isEqualTo(Limit.DISPLAY_SIZE);
            }
        });
    }

    @Test
    void aTypeAHundredThousandDeep() {
        SmallStack.run(() -> {
            Type deep = type(Shapes.deepType(100_000));
            Arrow identity = Arrow.empty().pops(deep).pushes(type(Shapes.deepType(100_000)));
            TypedTerm typed = checker.check(term("<x>.[x]"), identity).get();
            assertThat(typed.derivation().toString().length()).isGreaterThan(MILLION);
            Arrow other = Arrow.empty().pops(deep).pushes(type(Shapes.deepType(99_999)));
            assertThat(checker.check(Term.nil(), other).getLeft().message())
                    .contains("Z does not match (Z > Z)")
                    .hasSizeLessThan(600);
        });
    }

    @Test
    void messagesStayShort() {
        int n = 50_000;
        List<String> terms = List.of(
                "[1].".repeat(n) + "not",
                Shapes.deepTerm(n) + ".not",
                "[".repeat(n) + "[1].not" + "]".repeat(n),
                "x".repeat(n),
                "[".repeat(n) + "[1]in" + "]".repeat(n));
        SmallStack.run(() -> terms.forEach(text -> {
            TypeError error = checker.infer(term(text).then(term("[0]")))
                    .flatMap(Disciplines.standard()::check)
                    .getLeft();
            assertThat(error.isDefinite()).isTrue();
            assertThat(error.toString()).hasSizeLessThan(500);
        }));
    }

    @Test
    void theSummaryOfManyLocationsIsCutShort() {
        TypedTerm typed = checker.infer(term(actions(1_000, i -> "[0]a" + i))).get();
        assertThat(typed.effects().toString()).endsWith("; (900 more)");
        assertThat(typed.effects().produced(Location.of("a999"))).containsExactly(Type.Z);
    }

    @Test
    void anExponentialTypeNamesALimit() {
        String nested = "[1].<x>" + ".[[x].[x]].<x>".repeat(80);
        assertThat(limitOf(checker.infer(term(nested)))).contains(Limit.SIZE);
        assertThat(limitOf(checker.infer(term("[[1]].<x>" + ".[x.x].<x>".repeat(80)))))
                .contains(Limit.WORK);
        assertThat(limitOf(checker.infer(term("[<y>].<x>" + ".[x.x].<x>".repeat(80)))))
                .contains(Limit.WORK);
        assertThat(checker.infer(term(nested + ".[x].not")).getLeft().message())
                .contains("wrong operand")
                .hasSizeLessThan(500);

        Type shared = Stream.<Type>iterate(
                        Type.Z, half -> Arrow.empty().pops(half).pushes(half))
                .skip(80)
                .findFirst()
                .orElseThrow();
        assertThat(limitOf(checker.check(Term.nil(), shared))).contains(Limit.SIZE);
        assertThat(limitOf(checker.in(Context.of("f", shared)).infer(term("f"))))
                .contains(Limit.SIZE);
        assertThat(Context.of("f", shared).toString()).hasSizeLessThan(200);
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        AtomicLong reports = new AtomicLong();
        Limits interrupting = Limits.none().withProgress(work -> {
            reports.incrementAndGet();
            Thread.currentThread().interrupt();
        });
        Term term = term(Shapes.longTerm(50_000)).erase();
        TypedTerm typed = checker.infer(term).get();
        SmallStack.run(() -> {
            assertThat(limitOf(checker.within(interrupting).infer(term))).contains(Limit.INTERRUPT);
            assertThat(limitOf(checker.check(typed.term(), typed.type()))).contains(Limit.INTERRUPT);
            assertThat(limitOf(Disciplines.standard().check(typed))).contains(Limit.INTERRUPT);
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
        });
        assertThat(reports).hasValue(1);
    }

    private static Option<Limit> limitOf(Either<TypeError, TypedTerm> result) {
        return result.swap().toOption().flatMap(TypeError::limit).map(LimitExceeded::limit);
    }
}
