package dev.fmc.machine;

import static dev.fmc.core.Location.IN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.limitOf;
import static dev.fmc.machine.Runs.memory;
import static dev.fmc.machine.Runs.script;
import static dev.fmc.machine.Runs.work;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Term;
import dev.fmc.core.testing.SmallStack;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What definitions add to a run. Where a test takes {@link #BOTH}, it holds of either machine. */
class ScriptRunTest {
    private static final List<BiFunction<Machine, Memory, Run>> BOTH =
            List.of(Machine::run, (machine, memory) -> machine.trace(memory).run());
    private static final int MANY = 100_000;

    @Test
    void callingADefinitionIsNoStep() {
        assertHalts("def a = b.b def b = c def c = [1] def nothing = * def main = nothing.a", "*", 2, "[1].[1]");
    }

    @Test
    void aDefinitionOfOneLiteralStandsForIt() {
        String names = "def ten = 10 def n = ten def yes = true def big = 99999999999999999999 ";
        assertHalts(names + "def main = [n].[1].+.[[ten].[big]]", "*", 4, "[11].[[10].[99999999999999999999]]");
        assertHalts(names + "def main = [1].[2].[yes].if.[*].<i>.[i.n].+", "*", 8, "[12]");
    }

    @Test
    void aPushedDefinitionKeepsItsName() {
        assertHalts("def f = [1] def g = f def h = h def main = [g].[h].[swap].<x>.[x.f]", "*", 5, "[g].[h].[swap.f]");
    }

    @Test
    void namesInTheMemoryAndInAnInputAreThoseOfTheScript() {
        String names = "def ten = 10 def inc = [1].+ ";
        assertHalts(names + "def main = <f>.f", "[ten].[inc.dup].[[ten]]a", 6, "[11].[11].[[10]]a");
        Machine reading = script(names + "def main = in<x>.in<f>.[x].f");
        Supplier<Streams> input = () -> Streams.none()
                .withInput(IN, List.of(term("ten"), term("[ten].+.inc")).iterator());
        assertThat(reading.run(Memory.empty(), input.get()).memory()).isEqualTo(memory("[21]"));
        assertThat(reading.trace(Memory.empty(), input.get()).run().memory()).isEqualTo(memory("[21]"));
    }

    @Test
    void aResultMeansWhatItSaysInTheNextRun() {
        Machine maker =
                script("def f = [1] def main = [2].<x>.[[*].[[x].f].[true].branch].[[*].[f].[true].branch].dup");
        Run cut = cutAfter(maker, 3);
        assertThat(cut.limit()).isNotEmpty();
        for (Memory left : List.of(maker.run().memory(), cut.memory())) {
            Memory written = memory(left.toString());
            for (Machine next : List.of(Runs.machine("<g>.g"), script("def f = [7] def main = <g>.g"))) {
                assertThat(next.run(left).state()).isEqualTo(next.run(written).state());
            }
        }
        assertThat(Runs.machine("<g>.g").run(maker.run().memory()).stuck().get().action())
                .isEqualTo(term("branch"));
        Memory called = Runs.machine("<g>.[g].g").run(memory("[f]")).memory();
        assertThat(script("def f = [7] def main = <g>.g").run(called).memory()).isEqualTo(memory("[7]"));
    }

    @Test
    void aTailCallTakesNoSpaceAndAnyOtherDoes() {
        Limits tiny = Limits.defaults().withSize(100);
        assertThat(script("def main = [0].[[1].+].[200000].times")
                        .within(tiny)
                        .run()
                        .memory())
                .isEqualTo(memory("[200000]"));
        for (BiFunction<Machine, Memory, Run> way : BOTH) {
            Machine growing = script("def main = main.main").within(tiny.withWork(100_000));
            assertThat(limitOf(way.apply(growing, Memory.empty()))).isEqualTo(Limit.SIZE);
        }
    }

    @Test
    void aLoopOfNoStepsMeetsTheWorkLimit() {
        for (BiFunction<Machine, Memory, Run> way : BOTH) {
            Machine loop =
                    script("def f = f def main = [1].f").within(work(10_000).withSize(100));
            Run run = way.apply(loop, Memory.empty());
            assertThat(limitOf(run)).isEqualTo(Limit.WORK);
            assertThat(run.state()).isEqualTo(State.of(memory("[1]"), term("f")));
            assertThat(limitOf(run.state().step(work(1_000)).getLeft())).isEqualTo(Limit.WORK);
        }
    }

    @Test
    void onlyTheDefinitionsThatMainReachesCount() {
        String large = "def large = " + "[1].drop.".repeat(500) + "[1]";
        Limits small = Limits.defaults().withSize(100).withWork(100);
        for (BiFunction<Machine, Memory, Run> way : BOTH) {
            assertThat(way.apply(script(large + " def main = [1]").within(small), Memory.empty()))
                    .hasToString("halted after 1 step");
            Machine using = script(large + " def main = large");
            assertThat(way.apply(using, Memory.empty()).isHalted()).isTrue();
            assertThat(limitOf(way.apply(using.within(small), Memory.empty()))).isEqualTo(Limit.SIZE);
        }
    }

    @Test
    void aFilterIsFedAsItsInputArrives() {
        Deque<Long> arriving = new ArrayDeque<>(List.of(1L, 2L));
        List<Long> written = new ArrayList<>();
        Streams streams = Streams.none()
                .withInput(IN, new java.util.Iterator<Term>() {
                    @Override
                    public boolean hasNext() {
                        return !arriving.isEmpty();
                    }

                    @Override
                    public Term next() {
                        return Literal.of(arriving.remove()).toTerm();
                    }
                })
                .withLongOutput(OUT, written::add);
        Run waiting = script("def main = in<x>.[x].dup.mul.<y>.[y]out.main").run(Memory.empty(), streams);
        arriving.add(3L);
        assertThat(waiting.resume().stuck()).isEqualTo(waiting.stuck());
        assertThat(written).containsExactly(1L, 4L, 9L);
    }

    @Test
    void aTraceShowsTheBodyOfACallAndItsStatesStepInTheScript() {
        Trace trace = script("def square = dup.mul def main = [3].square").trace();
        assertThat(trace).hasToString("""
                (main) |            term
                       |      [3].square
                3      | <x>.[x].[x].mul
                       |     [3].[3].mul
                3      |         [3].mul
                3 3    |             mul
                9      |               *
                halted after 5 steps""");
        assertThat(trace.states().init().map(state -> state.step().get()))
                .isEqualTo(trace.states().tail());
    }

    @Test
    void longChainsOfDefinitionsNeedNoDeepStack() {
        StringBuilder text = new StringBuilder("def main = [k" + MANY / 5 + "].f" + MANY + " def k0 = 1 def f0 = *");
        for (int i = 1; i <= MANY; i++) {
            text.append(" def f" + i + " = f" + (i - 1)
                    + (i % 5 == 0 ? ".[1].+ def k" + i / 5 + " = k" + (i / 5 - 1) : ""));
        }
        SmallStack.run(() -> {
            Machine chains = script(text.toString());
            for (BiFunction<Machine, Memory, Run> way : BOTH) {
                assertThat(way.apply(chains, Memory.empty()).result().get()).isEqualTo(memory("[20001]"));
            }
        });
    }

    /** The run that is cut with the least work that takes so many steps. */
    private static Run cutAfter(Machine machine, long steps) {
        return LongStream.range(0, 100)
                .mapToObj(units -> machine.within(work(units)).run())
                .filter(run -> run.steps() == steps)
                .findFirst()
                .orElseThrow();
    }

    private static void assertHalts(String text, String from, long steps, String leaving) {
        for (BiFunction<Machine, Memory, Run> way : BOTH) {
            Run run = way.apply(script(text), memory(from));
            assertThat(run.result().get()).isEqualTo(memory(leaving));
            assertThat(run.steps()).isEqualTo(steps);
        }
    }
}
