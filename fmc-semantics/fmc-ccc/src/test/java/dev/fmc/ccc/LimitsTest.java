package dev.fmc.ccc;

import static dev.fmc.ccc.testing.Examples.judgement;
import static dev.fmc.ccc.testing.Examples.lambda;
import static dev.fmc.ccc.testing.Examples.morphism;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.ccc.lambda.LambdaChecker;
import dev.fmc.ccc.lambda.LambdaJudgement;
import dev.fmc.ccc.lambda.LambdaNormalizer;
import dev.fmc.ccc.lambda.LambdaParser;
import dev.fmc.ccc.lambda.LambdaPattern;
import dev.fmc.ccc.lambda.LambdaPrinter;
import dev.fmc.ccc.lambda.LambdaTerm;
import dev.fmc.ccc.lambda.LambdaTranslation;
import dev.fmc.ccc.lambda.LambdaType;
import dev.fmc.core.Arrow;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.TypedTerm;
import io.vavr.collection.Stream;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every runaway ends in a value that names its limit. */
class LimitsTest {
    private final LambdaJudgement small = judgement("f: Z -> Z", "\\x: Z. f (f (f x))");
    private final TypedTerm typed = LambdaTranslation.standard().toFmc(small).get();

    private final List<Function<Limits, LimitExceeded>> operations = List.of(
            limits -> CccEquality.standard()
                    .within(limits)
                    .equal(typed, typed)
                    .getLeft()
                    .limit()
                    .get(),
            limits -> CccEquality.standard()
                    .within(limits)
                    .compare(typed, typed)
                    .getLeft()
                    .limit()
                    .get(),
            limits ->
                    LambdaTranslation.standard().within(limits).toLambda(typed).getLeft(),
            limits -> LambdaTranslation.standard().within(limits).toFmc(small).getLeft(),
            limits ->
                    LambdaNormalizer.standard().within(limits).normalize(small).getLeft(),
            limits -> LambdaNormalizer.standard()
                    .within(limits)
                    .equal(small, small)
                    .getLeft()
                    .limit()
                    .get(),
            limits -> LambdaChecker.standard()
                    .within(limits)
                    .in(small.context())
                    .infer(small.term())
                    .getLeft()
                    .limit()
                    .get(),
            limits -> LambdaParser.standard()
                    .within(limits)
                    .term("f (f x)")
                    .getLeft()
                    .limit()
                    .get(),
            limits -> LambdaParser.standard()
                    .within(limits)
                    .type("Z -> Z")
                    .getLeft()
                    .limit()
                    .get(),
            limits -> LambdaPrinter.ascii().print(small.term(), limits).getLeft(),
            limits -> Morphism.of(typed).typedTerm(limits).getLeft());

    @Test
    void everyOperationHeedsTheWorkLimit() {
        assertThat(operations)
                .allMatch(
                        operation -> operation.apply(Limits.none().withWork(5)).limit() == Limit.WORK);
    }

    @Test
    void everyOperationStopsOnInterruptionAndKeepsTheFlag() {
        for (Function<Limits, LimitExceeded> operation : operations) {
            Thread.currentThread().interrupt();
            try {
                assertThat(operation.apply(Limits.none()).limit()).isEqualTo(Limit.INTERRUPT);
                assertThat(small.term()).hasToString("\\x: Z. f (f (f x))");
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Z      ; \\x: Z. + (x, 1)             ; x          ; WORK
            Z      ; \\x: Z. + (x, 1)             ; 0          ; WORK
            Z -> Z ; \\h: Z -> Z. \\y: Z. h y     ; \\y: Z. y  ; WORK
            Z      ; \\x: Z. mul (x, x)           ; 2          ; INTEGER_BITS
            """)
    void eightyDoublingsEndAtALimit(String type, String step, String start, Limit limit) {
        String twice = "let d = \\g: (%1$s) -> %1$s. \\y: %1$s. g (g y) in ".formatted(type);
        LambdaJudgement term = judgement("x: Z", twice + "d (".repeat(80) + step + ")".repeat(80) + " (" + start + ")");
        TypedTerm fmc = LambdaTranslation.standard().toFmc(term).get();
        Limits limits = Limits.defaults().withWork(1_000_000).withIntegerBits(10_000);
        assertThat(LambdaNormalizer.standard()
                        .withDelta()
                        .within(limits)
                        .normalize(term)
                        .getLeft()
                        .limit())
                .isEqualTo(limit);
        assertThat(CccEquality.standard()
                        .withDelta()
                        .within(limits)
                        .equal(fmc, fmc)
                        .getLeft()
                        .limit())
                .containsExactly(LimitExceeded.of(limit, limits));
    }

    @Test
    void aRunningDecisionReportsProgressAndCanBeInterrupted() {
        Morphism calls = morphism("not" + ".not".repeat(20_000), "B > B");
        Limits limits =
                Limits.none().withProgress(work -> Thread.currentThread().interrupt());
        Either<CccError, Boolean> result = CccEquality.standard().within(limits).equal(calls, calls);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.getLeft().limit().map(LimitExceeded::limit)).containsExactly(Limit.INTERRUPT);
    }

    @Test
    void termsThatAreExponentialThroughSharingAreRefused() {
        LambdaTerm doubled = Stream.iterate(LambdaTerm.literal(1), term -> LambdaTerm.tuple(term, term))
                .get(80);
        assertThat(LambdaChecker.standard().infer(doubled).getLeft().message()).contains("size limit");
        assertThat(doubled.toString()).hasSizeLessThan(400).contains("text length limit");
        assertThatThrownBy(() ->
                        Stream.iterate(morphism("not", "B > B"), f -> f.then(f)).get(80))
                .isInstanceOf(FmcException.class)
                .hasMessageContaining("size limit");
    }

    @Test
    void exponentialTypesAreRefused() {
        Type type = Stream.<Type>iterate(
                        Type.Z, half -> Arrow.empty().pops(Location.IN, half).pushes(half))
                .get(80);
        Morphism copy = Morphism.diagonal(MemoryType.of(type));
        assertThat(CccEquality.standard().equal(copy, copy).getLeft().message()).contains("size limit");
        assertThat(copy.tryThen(copy).getLeft().message()).hasSizeLessThan(600);
        assertThatThrownBy(copy::gather).hasMessageContaining("size limit");
        assertThat(LambdaType.of(type).toString()).hasSizeLessThan(400).contains("text length limit");
        assertThat(LambdaTerm.lambda("x", LambdaType.of(type), LambdaTerm.tuple())
                        .toString())
                .hasSizeLessThan(400)
                .contains("text length limit");
        assertThat(LambdaChecker.standard()
                        .infer(lambda("let x = 1 in " + "let x = \\(). (x, x) in ".repeat(80) + "x"))
                        .getLeft()
                        .message())
                .contains("size limit");
    }

    @Test
    void productsCannotBeDoubledForEver() {
        assertThatThrownBy(() -> Stream.iterate(LambdaType.Z, type -> LambdaType.product(type, type))
                        .get(80))
                .hasMessageContaining("size limit");
        assertThatThrownBy(() -> Stream.iterate(LambdaPattern.of("x"), p -> LambdaPattern.tuple(p, p))
                        .get(80))
                .hasMessageContaining("size limit");
        assertThatThrownBy(() -> Stream.iterate(Morphism.identity(MemoryType.of(Type.Z)), f -> f.above(f.source()))
                        .get(80))
                .hasMessageContaining("size limit");
    }

    @Test
    void oneTermIsDecidedFromManyThreads() {
        Morphism left = morphism("<f:(Z > Z Z)>" + ".f.+".repeat(200), "(Z > Z Z) Z > Z");
        Morphism right =
                Morphism.identity(MemoryType.empty()).beneath(left.source()).then(left);
        assertThat(IntStream.range(0, 32)
                        .parallel()
                        .mapToObj(i -> CccEquality.standard().equal(left, right)))
                .containsOnly(Either.right(true));
    }
}
