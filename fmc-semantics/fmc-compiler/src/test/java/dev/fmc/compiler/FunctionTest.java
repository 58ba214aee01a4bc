package dev.fmc.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Failure;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.machine.Stuck;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Definitions as Java functions. */
class FunctionTest {
    private static final CompiledScript SCRIPT = CompiledScript.of(Twins.check("""
            location s : Z*
            def gcd : Z Z > Z = <a>.<b>.[[b].[a].mod.[b].gcd].[[a]].[0].[b].eq.branch
            def minus : Z Z > Z = -
            def ratio : Z Z > Z = div
            def same : Z > Z = *
            def sum : Z > Z = <n>.[[1].[n].-.sum.[n].+].[[0]].[0].[n].eq.branch
            def wrapped : Z > Z = sum.[1].+
            def count : Z > Z = <n>.[0].[[1].+].[n].times
            def cube : Z > Z = <n>.[n].[n].[n].mul.mul
            def back : Z > Z = <n>.[n].[n].cube.div
            def pick : B Z Z > Z = <b>.<x>.<y>.[y].[x].[b].if
            def odd : Z > B = <n>.[1].[2].[n].mod.eq
            def greet : Text Z > Text = <name>.spell.[name].++
            def echo : Text > Text = *
            def half : Double > Double = <x>.[Double"2"].[x].fdiv
            def scratch : Z > Z = <n>.[n]s.s<m>.[m].[m].+
            def starve : > Z = s<n>.[n]
            def check : Z > = [1].div.drop
            def both : Z > Z Z = dup
            def cell : c(Z) Z > c(Z) Z = *
            def higher : (Z > Z) > Z = <f>.[1].f
            def ten : Z = 10
            def main = *"""));

    public interface Pick {
        long pick(boolean first, long one, long other);

        default long first(long one) {
            return pick(true, one, 0);
        }
    }

    private interface Greeter {
        String greet(String name, long number);

        @Override
        boolean equals(Object other);
    }

    interface Exact extends BinaryOperator<BigInteger> {}

    interface Boxed extends Function<Long, Long> {}

    interface Wrong extends Function<String, Long> {}

    @Test
    void theFirstParameterIsOnTop() {
        assertThat(SCRIPT.function("gcd", LongBinaryOperator.class).applyAsLong(1071, 462))
                .isEqualTo(21);
        assertThat(SCRIPT.function("minus", LongBinaryOperator.class).applyAsLong(10, 3))
                .isEqualTo(7);
        assertThat(SCRIPT.function("odd", LongPredicate.class).test(-3)).isTrue();
        assertThat(SCRIPT.function("same", LongUnaryOperator.class).applyAsLong(Long.MIN_VALUE))
                .isEqualTo(Long.MIN_VALUE);
        assertThat(SCRIPT.function("scratch", LongUnaryOperator.class).applyAsLong(4))
                .isEqualTo(8);
    }

    @Test
    void anInterfaceMayBeTheUsersOwnAndPrivate() {
        assertThat(SCRIPT.function("pick", Pick.class).pick(false, 1, 2)).isEqualTo(2);
        assertThat(SCRIPT.function("pick", Pick.class).first(5)).isEqualTo(5);
        assertThat(SCRIPT.function("greet", Greeter.class).greet("no. ", 35)).isEqualTo("no. z");
        assertThat(SCRIPT.function("half", java.util.function.DoubleUnaryOperator.class)
                        .applyAsDouble(3))
                .isEqualTo(1.5);
    }

    @Test
    @SuppressWarnings("unchecked")
    void integersMayBeBoxedOrOfAnySize() {
        BigInteger huge = BigInteger.TEN.pow(30);
        Exact minus = SCRIPT.function("minus", Exact.class);
        assertThat(minus.apply(BigInteger.TEN, BigInteger.ONE)).isEqualTo(9);
        assertThat(minus.apply(huge, BigInteger.ONE)).isEqualTo(huge.subtract(BigInteger.ONE));
        assertThat(minus.apply(BigInteger.ZERO, BigInteger.valueOf(Long.MIN_VALUE)))
                .isEqualTo(BigInteger.TWO.pow(63));
        assertThat(SCRIPT.function("cube", Boxed.class).andThen(n -> n + 1).apply(2L))
                .isEqualTo(9L);
        Function<Object, Object> erased = SCRIPT.function("cube", Function.class);
        assertThat(erased.apply(2)).isEqualTo(BigInteger.valueOf(8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> erased.apply("2"))
                .withMessage("a java.lang.String is not a Z");
        assertThatThrownBy(() -> erased.apply(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> SCRIPT.function("echo", UnaryOperator.class).apply(null))
                .isInstanceOf(NullPointerException.class);
    }

    @Test
    void aResultIsExactOrRefused() {
        assertThat(SCRIPT.function("back", LongUnaryOperator.class).applyAsLong(3_000_000_000L))
                .isEqualTo(9_000_000_000_000_000_000L);
        assertThat(failureOf(
                        () -> SCRIPT.function("cube", LongUnaryOperator.class).applyAsLong(10_000_000)))
                .isInstanceOf(UnfitResult.class)
                .hasToString("the result 1000000000000000000000 does not fit a long");
    }

    @Test
    void aCallThatIsStuckThrows() {
        assertThat(failureOf(
                        () -> SCRIPT.function("ratio", LongBinaryOperator.class).applyAsLong(1, 0)))
                .isInstanceOf(Stuck.class)
                .hasToString("stuck in ratio, line 4, column 23: div is undefined on [0].[1]");
        assertThat(failureOf(SCRIPT.function("starve", LongSupplier.class))).isInstanceOf(Stuck.class);
        LongConsumer check = SCRIPT.function("check", LongConsumer.class);
        check.accept(1);
        assertThatThrownBy(() -> check.accept(0)).hasMessageStartingWith("stuck in check");
    }

    @Test
    void aCallMayBeLongOrDeep() {
        assertThat(SCRIPT.function("count", LongUnaryOperator.class).applyAsLong(500_000))
                .isEqualTo(500_000);
        SmallStack.run(() -> {
            assertThat(SCRIPT.function("sum", LongUnaryOperator.class).applyAsLong(1_000_000))
                    .isEqualTo(500_000_500_000L);
            assertThat(SCRIPT.function("wrapped", LongUnaryOperator.class).applyAsLong(10_000))
                    .isEqualTo(50_005_001);
        });
    }

    @Test
    void eachCallHasTheLimitsToItself() {
        Limits usual = Limits.defaults();
        Map<Limit, Limits> tight = Map.of(
                Limit.WORK, usual.withWork(100_000),
                Limit.SIZE, usual.withSize(1_000),
                Limit.INTEGER_BITS, usual.withIntegerBits(20));
        tight.forEach((limit, limits) -> {
            LongUnaryOperator sum = SCRIPT.within(limits).function("sum", LongUnaryOperator.class);
            assertThat(failureOf(() -> sum.applyAsLong(50_000))).isEqualTo(LimitExceeded.of(limit, limits));
            assertThat(sum.applyAsLong(10)).isEqualTo(55);
        });
        assertThat(failureOf(() -> SCRIPT.within(usual.withWork(2))
                        .function("cube", LongUnaryOperator.class)
                        .applyAsLong(2)))
                .isInstanceOf(LimitExceeded.class);
        LongUnaryOperator count = SCRIPT.within(Limits.none()).function("count", LongUnaryOperator.class);
        Thread.currentThread().interrupt();
        Failure interrupted = failureOf(() -> count.applyAsLong(Long.MAX_VALUE));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(interrupted).isEqualTo(LimitExceeded.of(Limit.INTERRUPT, Limits.none()));
    }

    @Test
    void aMismatchIsRefusedWithBothTypes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SCRIPT.function("odd", LongBinaryOperator.class))
                .withMessage("odd : Z > B cannot be given as java.util.function.LongBinaryOperator,"
                        + " whose method is long applyAsLong(long, long)");
        Map<String, Class<?>> mismatches = Map.of(
                "odd", LongUnaryOperator.class,
                "gcd", IntBinaryOperator.class,
                "cube", Wrong.class,
                "same", LongConsumer.class,
                "both", LongUnaryOperator.class,
                "cell", LongUnaryOperator.class,
                "higher", ToLongFunction.class,
                "greet", Exact.class);
        mismatches.forEach((name, type) -> assertThatIllegalArgumentException()
                .isThrownBy(() -> SCRIPT.function(name, type))
                .withMessageContaining("cannot be given as"));
        for (Class<?> type : List.of(String.class, List.class, java.io.Serializable.class)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> SCRIPT.function("same", type))
                    .withMessageEndingWith("is not a functional interface");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SCRIPT.function("gdc", LongBinaryOperator.class))
                .withMessageContaining("no definition gdc");
    }

    @Test
    void aProgramIsItsMain() {
        CompiledScript program =
                CompiledScript.of(Twins.program("<x>.[x].[100].div").infer().get());
        LongUnaryOperator share = program.function("main", LongUnaryOperator.class);
        assertThat(share.applyAsLong(7)).isEqualTo(14);
        assertThat(failureOf(() -> share.applyAsLong(0)))
                .hasToString(program.run(Twins.memory("[0]")).stuck().get().toString());
    }

    @Test
    void aFormulaAllocatesNothingEvenBeforeTheJit() {
        Pick pick = SCRIPT.function("pick", Pick.class);
        com.sun.management.ThreadMXBean thread =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long[] allocated = new long[3];
        for (int round = 0; round < allocated.length; round++) {
            long before = thread.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 1_000; i++) {
                pick.pick(i % 2 == 0, 1_000L * i, i);
            }
            allocated[round] = thread.getCurrentThreadAllocatedBytes() - before;
        }
        // The JVM itself may allocate as it links the call.
        assertThat(allocated).contains(0);
    }

    private static Failure failureOf(LongSupplier call) {
        try {
            throw new AssertionError("the call gave " + call.getAsLong());
        } catch (FmcException expected) {
            return expected.failure();
        }
    }
}
