package dev.fmc.machine;

import static dev.fmc.core.Location.IN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.Location.RND;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.finish;
import static dev.fmc.machine.Runs.limitOf;
import static dev.fmc.machine.Runs.work;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Term;
import dev.fmc.core.testing.Tables;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The environment machine against the stepping machine, which is the definition. */
class DifferentialTest {
    /** Run with {@code -Dfmc.scale=100} for a hundred times the cases. */
    private static final int SCALE = Integer.getInteger("fmc.scale", 1);
    /** Bounds the few programs that call themselves through the memory. */
    private static final Limits SMALL = Limits.defaults().withSize(30_000);

    /** All that a host can see of a run. */
    private record Outcome(boolean cut, long steps, State state, List<Object> stuck, List<Long> written, long read) {}

    private static final class Case {
        final String text;
        final Machine machine;
        final Memory memory;
        final Outcome stepping;

        Case(String term, String pushes) {
            this(Runs::machine, term, pushes);
        }

        Case(Function<String, Machine> reader, String program, String pushes) {
            this.text = program + " from " + pushes;
            this.machine = reader.apply(program).within(SMALL);
            this.memory = Runs.memory(pushes);
            this.stepping = observe(streams -> machine.trace(memory, streams).run());
        }

        private static Outcome observe(Function<Streams, Run> runner) {
            List<Long> written = new ArrayList<>();
            long[] read = {0};
            Run run = runner.apply(Streams.none()
                    .withLongInput(
                            IN, LongStream.range(1, 9).map(i -> read[0] = i).iterator())
                    .withRandomIntegers(RND, 1, -5, 6)
                    .withLongOutput(OUT, written::add));
            List<Object> stuck = run.stuck()
                    .map(why -> List.of(
                            why.reason(), why.action(), why.location(), why.operands(), why.definition(), why.source()))
                    .getOrElse(List.of());
            return new Outcome(run.limit().isDefined(), run.steps(), run.state(), stuck, written, read[0]);
        }

        void assertSameAsStepping(Function<Streams, Run> runner) {
            assertThat(observe(runner)).as(text).isEqualTo(stepping);
        }
    }

    @Test
    void bothEndAlikeInEveryWay() {
        Set<Stuck.Reason> reasons = EnumSet.noneOf(Stuck.Reason.class);
        long[] haltedSteps = {0};
        forRandomCases(
                1,
                1_000,
                test -> test.assertSameAsStepping(streams -> {
                    Run run = test.machine.run(test.memory, streams);
                    run.stuck().forEach(stuck -> reasons.add(stuck.reason()));
                    haltedSteps[0] += run.isHalted() ? run.steps() : 0;
                    return run;
                }));
        assertThat(reasons).containsExactly(Stuck.Reason.values());
        assertThat(haltedSteps[0]).isGreaterThan(20_000);
    }

    @Test
    void aRunInSlicesOfWorkLosesNothing() {
        forRandomCases(2, 100, test -> {
            for (int units : new int[] {1, 2, 7, 20}) {
                test.assertSameAsStepping(
                        streams -> finish(test.machine.within(work(units)).run(test.memory, streams)));
            }
        });
    }

    @Test
    void aRunCutAtEveryAmountOfWorkIsInAStateOfTheTraceAndGoesOnFromIt() {
        forRandomCases(3, 40, DifferentialTest::cutAtEveryWork);
        Tables.rows("/machine.tsv").subList(0, 100).stream()
                .map(row -> new Case(row.get("term"), row.get("memory")))
                .forEach(DifferentialTest::cutAtEveryWork);
    }

    private static void cutAtEveryWork(Case test) {
        // A trace shows the head of an input early, so here the inputs are plain stacks.
        Seq<Term> input = Vector.range(1, 9).map(i -> term(i.toString()));
        Memory memory = test.memory.pushAll(IN, input).pushAll(RND, input);
        Trace trace = test.machine.trace(memory);
        for (int units = 0; units < 400; units++) {
            Run cut = test.machine.within(work(units)).run(memory);
            assertThat(cut.steps()).isLessThanOrEqualTo(units);
            assertThat(cut.state())
                    .as("%s at %d", test.text, units)
                    .isEqualTo(trace.states().get((int) cut.steps()));
            if (cut.limit().isEmpty()) {
                assertThat(cut.steps()).isEqualTo(trace.run().steps());
                return;
            } else if (trace.run().limit().isEmpty()) {
                assertThat(cut.resume(SMALL).state()).isEqualTo(trace.states().last());
            }
        }
    }

    @Test
    void aRunCutAtEverySizeOrWidthOfIntegersGoesOnToTheSameEnd() {
        Set<Limit> reached = EnumSet.noneOf(Limit.class);
        forRandomCases(4, 150, test -> {
            test.assertSameAsStepping(streams -> raising(test, streams, SMALL::withIntegerBits, reached));
            test.assertSameAsStepping(streams -> raising(test, streams, SMALL::withSize, reached));
        });
        assertThat(reached).containsExactly(Limit.SIZE, Limit.INTEGER_BITS);
    }

    private static Run raising(Case test, Streams streams, Function<Long, Limits> limits, Set<Limit> reached) {
        Run run = test.machine.within(limits.apply(0L)).run(test.memory, streams);
        for (long bound = 1; run.limit().isDefined(); bound += 1 + bound / 20) {
            reached.add(limitOf(run));
            run = run.resume(limits.apply(bound));
        }
        return run;
    }

    @Test
    void aCutTraceIsResumedByTheEnvironmentMachine() {
        forRandomCases(5, 60, test -> {
            for (int units = 0; units < 600; units += 61) {
                Machine limited = test.machine.within(work(units));
                test.assertSameAsStepping(streams ->
                        resumeIfCut(limited.trace(test.memory, streams).run()));
            }
        });
    }

    private static Run resumeIfCut(Run run) {
        return run.limit().isDefined() ? run.resume(SMALL) : run;
    }

    @Test
    void everyOperatorAgreesOnTheEdgesOfLong() {
        List<String> edges = List.of(
                "0",
                "1",
                "-1",
                "2",
                "-3",
                "4294967296",
                "-2147483648",
                "3037000500",
                "9223372036854775807",
                "-9223372036854775807",
                "-9223372036854775808",
                "9223372036854775808",
                "true",
                "false");
        for (String operator : List.of("+", "-", "mul", "div", "mod", "eq", "lt", "le", "and", "or", "not")) {
            for (String a : edges) {
                for (String b : edges) {
                    String operands = "[" + b + "].[" + a + "]";
                    for (Case test : List.of(new Case(operands + "." + operator, "*"), new Case(operator, operands))) {
                        test.assertSameAsStepping(streams -> test.machine.run(test.memory, streams));
                    }
                }
            }
        }
    }

    @Test
    void bothEndAScriptAlikeAndBlameTheSamePlace() {
        Set<Stuck.Reason> reasons = EnumSet.noneOf(Stuck.Reason.class);
        long[] haltedSteps = {0};
        forRandomScripts(
                6,
                300,
                test -> test.assertSameAsStepping(streams -> {
                    Run run = test.machine.run(test.memory, streams);
                    run.stuck().forEach(stuck -> reasons.add(stuck.reason()));
                    haltedSteps[0] += run.isHalted() ? run.steps() : 0;
                    return run;
                }));
        assertThat(reasons).containsAll(EnumSet.complementOf(EnumSet.of(Stuck.Reason.FREE_VARIABLE)));
        assertThat(haltedSteps[0]).isGreaterThan(10_000);
    }

    @Test
    void aScriptThatIsCutGoesOnToTheSameEnd() {
        forRandomScripts(7, 50, test -> {
            for (int units : new int[] {1, 7, 20}) {
                test.assertSameAsStepping(
                        streams -> finish(test.machine.within(work(units)).run(test.memory, streams)));
                test.assertSameAsStepping(streams -> resumeIfCut(test.machine
                        .within(work(40L * units - 30))
                        .trace(test.memory, streams)
                        .run()));
            }
        });
    }

    @Test
    void theStateOfAScriptThatWasCutStepsIntoItsTrace() {
        forRandomScripts(8, 30, test -> {
            Seq<State> states = test.machine.trace(test.memory).states();
            for (int units = 0; units < 200; units += 3) {
                Run cut = test.machine.within(work(units)).run(test.memory);
                int next = (int) cut.steps() + 1;
                if (next < states.size()) {
                    assertThat(cut.state().step().get()).as(test.text).isEqualTo(states.get(next));
                }
            }
        });
    }

    private static void forRandomCases(long seed, int count, Consumer<Case> check) {
        RandomPrograms programs = new RandomPrograms(seed);
        forCases(() -> new Case(programs.program(), programs.memory()), count, check);
    }

    private static void forRandomScripts(long seed, int count, Consumer<Case> check) {
        RandomPrograms programs = new RandomPrograms(seed);
        forCases(() -> new Case(Runs::script, programs.script(), programs.memory()), count, check);
    }

    /** Leaves out the cases that the stepping machine does not finish, which must be few. */
    private static void forCases(Supplier<Case> cases, int count, Consumer<Case> check) {
        int skipped = 0;
        for (int i = 0; i < count * SCALE; i++) {
            Case test = cases.get();
            if (test.stepping.cut()) {
                skipped++;
            } else {
                check.accept(test);
            }
        }
        assertThat(skipped).isLessThanOrEqualTo(count * SCALE / 10);
    }
}
