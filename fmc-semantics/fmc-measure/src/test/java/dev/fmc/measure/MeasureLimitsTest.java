package dev.fmc.measure;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static dev.fmc.measure.Typed.BOUND;
import static dev.fmc.measure.Typed.STEPS;
import static dev.fmc.measure.Typed.big;
import static dev.fmc.measure.Typed.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.testing.Shapes;
import dev.fmc.core.testing.SmallStack;
import dev.fmc.machine.Machine;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class MeasureLimitsTest {
    private static final int MILLION = 1_000_000;

    /** Church's two applied to itself at falling types, this many in all, and then to a command of two steps. */
    static TypedTerm tower(int height) {
        String type = "(>)";
        String arguments = "[[0].<z:Z>]";
        String rest = "";
        for (int level = 1; level <= height; level++) {
            arguments += ".[<f:" + type + ">.[f.f]]";
            rest = ".<t:(" + type + " > " + type + ")>.t" + rest;
            type = "(" + type + " > " + type + ")";
        }
        return typed(arguments + rest + ".<k:(>)>.k", ">");
    }

    @Test
    void aMillionActionsLong() {
        SmallStack.run(() -> {
            assertCountsSteps(typed(Shapes.longTerm(MILLION), "> Z"));
            assertCountsSteps(typed(Shapes.farVariable(MILLION / 3), "> Z"));
            assertCountsSteps(typed(Shapes.manyLocations(MILLION / 10), ">"));
        });
    }

    @Test
    void aMillionDeep() {
        Node drop = Node.of(term("<_:(>)>"));
        Node nest = Node.nil();
        for (int i = 0; i < MILLION; i++) {
            nest = new Node.Push(nest, Location.MAIN, drop);
        }
        Term deep = nest.toTerm();
        SmallStack.run(() -> assertThat(BOUND.collapse(typed(Context.empty(), deep, Arrow.empty()))
                        .get())
                .isEqualTo(2 * MILLION));
    }

    @Test
    void aCostThatDoublesAtEveryLevel() {
        SmallStack.run(() -> {
            TypedTerm term = typed(Shapes.deepCalls(MILLION), "> Z");
            assertThat(STEPS.collapse(term).get()).isEqualTo(1 + 2 * (MILLION / 3));
            BigInteger expected = big(3).shiftLeft(MILLION / 3).subtract(big(2));
            assertThat(BOUND.collapse(term).get().subtract(expected).signum()).isZero();
        });
    }

    @Test
    void aTypeAHundredThousandDeep() {
        SmallStack.run(() -> {
            TypedTerm nest =
                    Checker.standard().infer(term(Shapes.deepTerm(100_000))).get();
            Functional meaning = BOUND.interpret(nest);
            assertThat(BOUND.collapse(meaning).get()).isEqualTo(100_000);
            assertThat(BOUND.compare(meaning, STEPS.interpret(nest)).get()).hasToString("greater");
            Functional sample = MeasureDomain.of(type(Shapes.deepType(100_000))).sample(1);
            assertThat(BOUND.compare(sample, sample.plus(1)).get()).matches(FunctionalOrder::isAtMost);
            assertThat(sample.toString()).startsWith("a functional in ⟦(((").endsWith("...⟧");
        });
    }

    @Test
    void aTowerIsExactWhileItFitsAndThenNamesALimit() {
        assertThat(STEPS.collapse(tower(3)).get()).isEqualTo(new Definition(false).collapse(tower(3)));
        assertThat(BOUND.collapse(tower(3)).get()).isEqualTo(new Definition(true).collapse(tower(3)));
        assertThat(STEPS.collapse(tower(5)).get().bitLength()).isEqualTo(65_538);
        SmallStack.run(
                () -> assertThat(BOUND.collapse(tower(6)).getLeft().limit()).isEqualTo(Limit.WORK));
        assertThat(STEPS.within(Limits.defaults().withIntegerBits(1000))
                        .collapse(tower(5))
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.INTEGER_BITS);
    }

    @Test
    void anExponentialTypeNamesALimit() {
        Type doubling = Arrow.empty();
        for (int i = 0; i < 80; i++) {
            doubling = Arrow.empty().pushes(doubling, doubling);
        }
        MeasureDomain domain = MeasureDomain.of(doubling);
        Measure measure = BOUND.within(Limits.defaults().withWork(MILLION));
        assertThat(measure.collapse(domain.least().plus(2)).get()).isEqualTo(2);
        assertThat(measure.compare(domain.least(), domain.sample(1)).getLeft().limit())
                .isEqualTo(Limit.WORK);
    }

    @Test
    void eightyDoublingsAreMeasuredWithoutBeingRun() {
        String doublings = ".[a.a].<a:(>)>".repeat(80) + ".a";
        assertThat(STEPS.collapse(typed("[*].<a:(>)>" + doublings, ">")).get()).isEqualTo(162);
        assertThat(STEPS.collapse(typed("[[0].<z:Z>].<a:(>)>" + doublings, ">")).get())
                .isEqualTo(big(2).shiftLeft(80).add(big(162)));
    }

    @Test
    void workGrowsInProportionToTheTerm() {
        List<IntFunction<TypedTerm>> shapes = List.of(
                n -> typed(Shapes.longTerm(n), "> Z"),
                n -> typed(Shapes.deepCalls(n), "> Z"),
                n -> typed(Shapes.manyLocations(n), ">"),
                n -> typed("[*].<f:(>)>" + ".f.[0].<y:Z>".repeat(n / 3), ">"),
                MeasureLimitsTest::pushesOfAWideFunction);
        for (IntFunction<TypedTerm> shape : shapes) {
            assertThat(work(shape.apply(2_000))).isLessThan(11 * work(shape.apply(200)));
        }
    }

    @Test
    void theSizeLimitBoundsTheApplicationsThatWait() {
        Measure measure = BOUND.within(Limits.none().withSize(100));
        assertThat(measure.collapse(typed(Shapes.deepCalls(270), "> Z")).isRight())
                .isTrue();
        assertThat(measure.collapse(typed(Shapes.deepCalls(330), "> Z"))
                        .getLeft()
                        .limit())
                .isEqualTo(Limit.SIZE);
    }

    @Test
    void anEarlierCallDoesNotChangeWhatALimitAllows() {
        Functional tower = STEPS.interpret(tower(4));
        assertThat(STEPS.collapse(tower).isRight()).isTrue();
        assertThat(STEPS.within(Limits.defaults().withWork(500)).collapse(tower).isLeft())
                .isTrue();
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() {
        AtomicLong reports = new AtomicLong();
        TypedTerm tower = tower(6);
        Limits limits = Limits.none().withProgress(work -> {
            if (reports.incrementAndGet() == 3) {
                Thread.currentThread().interrupt();
            }
        });
        SmallStack.run(() -> {
            assertThat(BOUND.within(limits).collapse(tower).getLeft().limit()).isEqualTo(Limit.INTERRUPT);
            assertThat(Thread.interrupted()).isTrue();
        });
        assertThat(reports).hasValue(3);
    }

    private static TypedTerm pushesOfAWideFunction(int n) {
        Type wide = Arrow.empty().expand(MemoryType.of(Location.MAIN, Collections.nCopies(n, Type.Z)));
        TermBuilder pushes = TermBuilder.empty();
        for (int i = 0; i < n; i++) {
            pushes = pushes.push("f").pop("g", wide);
        }
        return typed(Context.of("f", wide), pushes.build(), Arrow.empty());
    }

    private static long work(TypedTerm term) {
        Budget budget = new Budget(Limits.none());
        assertThat(Measure.collapse(BOUND.interpret(term), budget)).isPositive();
        return budget.spent();
    }

    private static void assertCountsSteps(TypedTerm term) {
        assertThat(BOUND.collapse(term).get())
                .isEqualTo(Machine.of(term.term()).run().steps());
    }
}
