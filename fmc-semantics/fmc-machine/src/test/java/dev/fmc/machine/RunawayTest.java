package dev.fmc.machine;

import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.CELL;
import static dev.fmc.machine.Runs.forever;
import static dev.fmc.machine.Runs.limitOf;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.machine.memory.EntryCounter;
import io.vavr.collection.HashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunawayTest {
    private static final Limits SMALL = Limits.defaults().withWork(1_000_000).withSize(10_000);
    private static final String DOUBLINGS = ".[a.a].<a>".repeat(80);
    private static final String SQUARING = "[2]c." + forever("c<x>.[x].[x].mul.<y>.[y]c");

    @Test
    void theDefaultLimitsEndALoopAStackAndASquaring() {
        assertThat(machine(forever("*")).run().limit().get().message())
                .isEqualTo("the work limit of 100,000,000 was exceeded; raise it with Limits.withWork");
        assertThat(limitOf(machine(forever("[1].[1].+")).run())).isEqualTo(Limit.SIZE);
        assertThat(limitOf(machine(SQUARING).run())).isEqualTo(Limit.INTEGER_BITS);
    }

    @Test
    void whateverGrowsMeetsTheSizeLimit() {
        List<String> growing = List.of(
                forever("[r]"),
                forever("[r.r]a"),
                "[<r>.[r].r.r].<f>.[f].f",
                "[*]c." + forever("c<x>.[[x]]c"),
                "[" + "9".repeat(40) + "].<x>." + forever("[x].[1].+"));
        for (String text : growing) {
            assertThat(limitOf(machine(text).within(SMALL).run())).as(text).isEqualTo(Limit.SIZE);
            assertThat(limitOf(machine(text).within(SMALL).trace().run()))
                    .as(text)
                    .isEqualTo(Limit.SIZE);
        }
    }

    @Test
    void aStackIsAtMostHalfAsLargeAgainAsTheLimitAlsoWhenRunInSlices() {
        Machine machine = machine("[1].[1].+.<x>." + forever("[x].".repeat(100) + "*"));
        for (Limits limits : List.of(SMALL, SMALL.withWork(50))) {
            Run run = Runs.finish(machine.within(limits).run());
            assertThat(limitOf(run)).isEqualTo(Limit.SIZE);
            assertThat(EntryCounter.LITERAL_WEIGHT * run.memory().stack(MAIN).size())
                    .isBetween(9_900, 15_010);
        }
    }

    @Test
    void aRunThatWasStuckIsCountedInFullWhenItGoesOn() {
        // The chain of closures has 2,000 entries, and is held by the environment alone when the run is stuck.
        String chain = "[*]a." + repeat(1_000, "a<x>.[[x]]a") + ".a<x>";
        Machine machine = machine(chain + "." + repeat(1_000, "*") + ".in<y>.[x]");
        for (long size = 40_000; size <= 80_000; size += 5_000) {
            Run stuck = machine.within(SMALL.withSize(size)).run();
            assertThat(stuck.isStuck()).isTrue();
            assertThat(limitOf(stuck.resume(SMALL.withSize(1_000)))).isEqualTo(Limit.SIZE);
        }
    }

    @Test
    void aTailCallLeavesNothingBehind() {
        Limits tiny = Limits.defaults().withSize(100);
        assertThat(machine(repeat(200_000, "*"))
                        .within(tiny)
                        .run()
                        .result()
                        .get()
                        .top(CELL))
                .contains(term("200000"));
        // Each closure is made where the one before it is in scope, and must not keep it.
        Run closures =
                machine("[*]a." + repeat(200_000, "a<old>.[[n]]a")).within(tiny).run();
        assertThat(closures.result().get()).isEqualTo(Runs.memory("[[199999]]a.[200000]c"));
    }

    @Test
    void callsThatTakeNoStepsAreWork() {
        Run run = machine("[*].<a>" + DOUBLINGS + ".a").within(SMALL).run();
        assertThat(limitOf(run)).isEqualTo(Limit.WORK);
        assertThat(run.steps()).isEqualTo(162);
        assertThat(machine("[*].<a>" + DOUBLINGS + ".[a].[a.1].[2].+")
                        .run()
                        .result()
                        .get())
                .isEqualTo(Runs.memory("[*].[3]"));
    }

    @Test
    void aResultOfExponentialSizeIsALimit() {
        Run run = machine("[+].<a>" + DOUBLINGS + ".[7]c.[a]").within(SMALL).run();
        assertThat(limitOf(run)).isEqualTo(Limit.SIZE);
        assertThat(run.steps()).isEqualTo(164);
        assertThat(run.memory().top(CELL)).contains(term("7"));
        assertThat(run.memory().toTerm(SMALL).getLeft().limit()).isEqualTo(Limit.SIZE);
        assertThat(run.state(SMALL).getLeft().limit()).isEqualTo(Limit.SIZE);
    }

    @Test
    void aMemoryTooLargeToReadSaysSo() {
        Machine machine = machine("<x>.[[x].[x]]");
        Memory memory = machine.run(Memory.empty().push(MAIN, doubled(80))).memory();
        assertThatExceptionOfType(FmcException.class).isThrownBy(memory::toTerm);
        assertThat(memory.toString()).contains("too large to read", "Limits.withSize");
        assertThat(memory).isNotEqualTo(Memory.empty());
    }

    @Test
    void soIsAnOutputOfExponentialSize() {
        Streams streams = Streams.none().withOutput(OUT, written -> {
            throw new AssertionError("nothing may be written");
        });
        Run run = machine("[+].<a>" + DOUBLINGS + ".[a]out").within(SMALL).run(Memory.empty(), streams);
        assertThat(limitOf(run)).isEqualTo(Limit.SIZE);
    }

    @Test
    void aTermThatIsHugeThroughSharingIsRefusedBeforeItIsPrepared() {
        Term huge = doubled(80);
        assertThat(limitOf(Machine.of(huge).run())).isEqualTo(Limit.SIZE);
        assertThat(Machine.of(huge).trace().toString()).contains("Limits.withSize");
        Memory holding = Memory.empty().push(MAIN, huge);
        assertThat(limitOf(machine("<f>.f").run(holding))).isEqualTo(Limit.SIZE);
        assertThat(limitOf(machine("<f>.f").trace(holding).run())).isEqualTo(Limit.SIZE);
    }

    @Test
    void tracingKeepsEveryLimit() {
        Machine loop = machine(forever("*"));
        assertThat(limitOf(loop.within(SMALL).trace().run())).isEqualTo(Limit.SIZE);
        assertThat(limitOf(loop.within(Runs.work(1_000)).trace().run())).isEqualTo(Limit.WORK);
        assertThat(limitOf(machine("[+].<a>" + DOUBLINGS + ".[a]")
                        .within(SMALL)
                        .trace()
                        .run()))
                .isEqualTo(Limit.SIZE);
        assertThat(limitOf(machine(SQUARING)
                        .within(SMALL.withIntegerBits(100))
                        .trace()
                        .run()))
                .isEqualTo(Limit.INTEGER_BITS);
    }

    @Test
    void aNarrowLimitOnIntegersHoldsForSmallOnesToo() {
        Machine narrow = machine(SQUARING).within(SMALL.withIntegerBits(10));
        assertThat(narrow.run().memory()).isEqualTo(Runs.memory("[256].[256]"));
    }

    @Test
    void aTableThatIsTooLongIsRefusedAndItsTextIsCutShort() {
        Trace trace = machine(forever("*")).within(SMALL).trace();
        assertThat(trace.toTable(Printer.unicode()).getLeft().limit()).isEqualTo(Limit.DISPLAY_SIZE);
        assertThat(trace.toLatex().getLeft().limit()).isEqualTo(Limit.DISPLAY_SIZE);
        assertThat(trace.toString()).hasLineCount(23).contains("Limits.withDisplaySize", "Limits.withSize");
    }

    private static Term doubled(int times) {
        Term tree = Term.nil();
        for (int i = 0; i < times; i++) {
            tree = term("[x].[x]")
                    .substitute(HashMap.of("x", tree), Limits.none())
                    .get();
        }
        return tree;
    }

    @Test
    void aTraceThatWasCutShortStillMakesATable() {
        Limits brief = Limits.defaults().withWork(100);
        Trace trace = Machine.of(term("[<w>.[w].w].<w>.[w].w")).within(brief).trace();
        assertThat(trace.toTable(Printer.ascii()).get().lines())
                .hasSize(trace.states().size() + 1);
        assertThat(trace.toLatex().isRight()).isTrue();
        assertThat(trace.toLatex(brief).getLeft().limit()).isEqualTo(Limit.WORK);
    }

    @Test
    void progressOnATableNeverGoesBack() {
        Term huge = Literal.of(BigInteger.ONE.shiftLeft(100_000)).toTerm();
        Trace trace = Machine.of(term("<x>.[x].<y>.[y]")).trace(Memory.empty().push(Location.MAIN, huge));
        List<Long> reports = new ArrayList<>();
        assertThat(trace.toTable(Printer.ascii(), Limits.defaults().withProgress(reports::add))
                        .isRight())
                .isTrue();
        assertThat(reports).hasSizeGreaterThan(2).isSorted();
    }
}
