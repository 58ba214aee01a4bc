package dev.fmc.machine;

import static dev.fmc.core.Carrier.BOOLEAN;
import static dev.fmc.core.Carrier.INTEGER;
import static dev.fmc.core.Location.IN;
import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.Location.RND;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.memory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Parser;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import io.vavr.CheckedFunction0;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Streams and operators of the host's. Both machines pass every test. */
class HostTest {
    @Nested
    class Running extends Cases {
        @Override
        Run run(Machine machine, Memory memory, Streams streams) {
            return machine.run(memory, streams);
        }
    }

    @Nested
    class Tracing extends Cases {
        @Override
        Run run(Machine machine, Memory memory, Streams streams) {
            return machine.trace(memory, streams).run();
        }
    }

    abstract static class Cases {
        private static final Carrier<String> TEXT = Carrier.of("Text", String.class, Option::some, text -> text);

        abstract Run run(Machine machine, Memory memory, Streams streams);

        @Test
        void aHostsIntegersAndBooleansAreNotTheStandardOnes() {
            Carrier<BigInteger> money = Carrier.opaque("Money", BigInteger.class);
            Carrier<Boolean> flag = Carrier.opaque("Flag", Boolean.class);
            Memory foreign =
                    Memory.empty().push(Location.MAIN, money, BigInteger.ONE).push(Location.MAIN, flag, true);
            Streams streams = Streams.none()
                    .withSupplier(Location.IN, money, () -> BigInteger.ONE)
                    .withLongOutput(Location.OUT, written -> {});
            for (String use : List.of("[m].[1].+", "in<x>.[1].[x].lt", "[m]out", "[f].not", "[*].[*].[f].if.<k>.k")) {
                assertThat(run(Runs.machine("<f>.<m>." + use), foreign, streams).isStuck())
                        .as(use)
                        .isTrue();
            }
            Memory moved =
                    run(Runs.machine("<f>.<m>.[m].[f]"), foreign, streams).memory();
            assertThat(moved).isEqualTo(foreign);
            assertThat(moved.top(Location.MAIN, Carrier.BOOLEAN)).isEmpty();
        }

        private Run run(String text, Streams streams) {
            return run(machine(text), Memory.empty(), streams);
        }

        private Run run(String text, Signature signature) {
            return run(Machine.of(Parser.of(signature).term(text).get()), Memory.empty(), Streams.none());
        }

        @Test
        void theHostIsCalledInTheOrderOfTheActionsAndNoSooner() {
            List<String> calls = new ArrayList<>();
            Streams streams = Streams.none()
                    .withSupplier(IN, TEXT, () -> {
                        calls.add("read");
                        return "line " + calls.size();
                    })
                    .withOutput(OUT, TEXT, calls::add);
            Run run = run("[in<z>].<_>.in<x>.[x]out.in<y>.[y]out.[x]out", streams);
            assertThat(run.result().get()).isEqualTo(Memory.empty());
            assertThat(calls).containsExactly("read", "line 1", "read", "line 3", "line 1");
        }

        @Test
        void anInputLiesBeneathTheStack() {
            Streams streams =
                    Streams.none().withLongInput(IN, LongStream.of(3, 4).iterator());
            Run run = run(machine("[1]in.in<x>.in<y>.in<z>.[x].[y].[z]"), memory("[2]in"), streams);
            assertThat(run.result().get()).isEqualTo(memory("[1].[2].[3]"));
        }

        @Test
        void streamsCarryAnyTerms() {
            List<Term> written = new ArrayList<>();
            Streams streams = Streams.none()
                    .withInput(IN, List.of(term("<x>.[x].[x].mul")).iterator())
                    .withOutput(OUT, written::add);
            assertThat(run("in<f>.[3].f.<y>.[[y].f]out", streams).isHalted()).isTrue();
            assertThat(written).containsExactly(term("[9].<x>.[x].[x].mul"));
        }

        @Test
        void aRunThatFindsTheInputEmptyGoesOnWhenThereIsMore() {
            Queue<Boolean> queue = new ArrayDeque<>(List.of(true));
            Iterator<Boolean> draining = new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return !queue.isEmpty();
                }

                @Override
                public Boolean next() {
                    return queue.remove();
                }
            };
            Run waiting = run("in<x>.[[x]].in<y>.[y]", Streams.none().withInput(IN, BOOLEAN, draining));
            assertThat(waiting.stuck().get().reason()).isEqualTo(Stuck.Reason.EMPTY_STACK);
            queue.add(false);
            assertThat(waiting.resume()).hasToString("halted after 4 steps");
            queue.add(true);
            assertThat(waiting.resume().memory()).isEqualTo(memory("[[true]].[true]"));
        }

        @Test
        void anOutputOfJavaValuesTakesNothingElse() {
            List<Object> written = new ArrayList<>();
            Run run = run("[1]out.[true]out", Streams.none().withOutput(OUT, INTEGER, written::add));
            assertThat(run.stuck().get().reason()).isEqualTo(Stuck.Reason.WRONG_OUTPUT);
            assertThat(run.stuck().get().action()).isEqualTo(term("[true]out"));
            assertThat(run("[9223372036854775808]out", Streams.none().withLongOutput(OUT, written::add))
                            .isStuck())
                    .isTrue();
            assertThat(written).containsExactly(BigInteger.ONE);
        }

        @Test
        void aRandomStreamIsSplitMix64FromItsSeedInEveryRun() {
            SplittableRandom reference = new SplittableRandom(42);
            Vector<Long> bits = Vector.fill(50, () -> reference.nextLong() >>> 1);
            String fifty = "*" + ".rnd<x>.[x]".repeat(50);
            Streams dice = Streams.none().withRandomIntegers(RND, 42, 1, 7);
            for (int i = 0; i < 2; i++) {
                assertThat(run(fifty, dice).memory().stack(MAIN, INTEGER).get())
                        .isEqualTo(bits.map(value -> BigInteger.valueOf(1 + value % 6)));
            }
            Streams coins = Streams.none().withRandomBooleans(RND, 42);
            assertThat(run(fifty, coins).memory().stack(MAIN, BOOLEAN).get())
                    .isEqualTo(bits.map(value -> value % 2 == 1));
        }

        @Test
        void everyResumptionCarriesOnWithTheSameRandomValues() {
            Machine machine = machine("*" + ".rnd<x>.[x]".repeat(50));
            Streams dice = Streams.none().withRandomIntegers(RND, 7, 0, 1_000);
            Run cut = run(machine.within(Runs.work(60)), Memory.empty(), dice);
            assertThat(cut.steps()).isBetween(2L, 60L);
            for (int i = 0; i < 2; i++) {
                assertThat(cut.resume(Limits.defaults()).result())
                        .isEqualTo(machine.run(Memory.empty(), dice).result());
            }
        }

        @Test
        void aSinkThatThrowsIsReportedAndItsActionTriedAgain() {
            RuntimeException full = new IllegalStateException("full");
            List<Long> written = new ArrayList<>();
            Run failed = run("[1]out.[2]out.[3]out", Streams.none().withLongOutput(OUT, value -> {
                if (written.size() == 2) {
                    throw full;
                }
                written.add(value);
            }));
            assertThat(failed.hostFailure().get().cause()).isSameAs(full);
            assertThat(failed.hostFailure().get().location()).isEqualTo(OUT);
            assertThat(failed.isHalted() || failed.isStuck() || failed.limit().isDefined())
                    .isFalse();
            assertThat(failed)
                    .hasToString(
                            "after 2 steps, at line 1, column 15, the host's stream at out threw java.lang.IllegalStateException: full");
            written.clear();
            assertThat(failed.resume()).hasToString("halted after 3 steps");
            assertThat(written).containsExactly(3L);
        }

        @Test
        void anInputThatGivesNullIsReported() {
            Streams streams =
                    Streams.none().withInput(IN, TEXT, Vector.of((String) null).iterator());
            assertThat(run("in<x>", streams).hostFailure().get().cause()).isInstanceOf(NullPointerException.class);
        }

        @Test
        void anInputThatIsInterruptedLeavesTheFlagSet() {
            CheckedFunction0<String> blocking = () -> {
                throw new InterruptedException();
            };
            Run run = run("in<x>", Streams.none().withSupplier(IN, TEXT, blocking.unchecked()));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(run.hostFailure().get().cause()).isInstanceOf(InterruptedException.class);
        }

        @Test
        void anOperatorMayHaveSeveralResultsAndBePartial() {
            Operator split = Operator.of("split", type("Z Text > Text Text"), operands -> {
                int at = INTEGER.valueOf(operands.get(0)).get().intValue();
                String text = TEXT.valueOf(operands.get(1)).get();
                return Option.when(
                        at <= text.length(),
                        () -> Vector.of(text.substring(0, at), text.substring(at))
                                .map(TEXT::literal));
            });
            Signature signature = Signature.standard().with(TEXT).with(split);
            assertThat(run("[Text\"abc\"].[1].split", signature)
                            .memory()
                            .stack(MAIN, TEXT)
                            .get())
                    .containsExactly("a", "bc");
            assertThat(run("[Text\"abc\"].[4].split", signature).stuck().get().reason())
                    .isEqualTo(Stuck.Reason.UNDEFINED_OPERATOR);
        }

        @Test
        void anOperatorWithAStandardNameIsStillTheHosts() {
            Operator plus = Operator.binary("+", INTEGER, INTEGER, INTEGER, BigInteger::max);
            assertThat(run("[2].[3].+", Signature.literalsOnly().with(plus)).memory())
                    .isEqualTo(memory("[3]"));
        }

        @Test
        void anOperatorThatThrowsOrBreaksItsTypeKeepsItsOperands() {
            Operator inverse = Operator.unary("inverse", INTEGER, INTEGER, BigInteger.ONE::divide);
            Operator liar = Operator.of("liar", type("Z > Z"), operands -> Option.some(Vector.of(Literal.TRUE)));
            for (Operator operator : List.of(inverse, liar)) {
                Run run = run("[0]." + operator, Signature.standard().with(operator));
                assertThat(run.hostFailure().get().operator()).contains(operator);
                assertThat(run.memory()).isEqualTo(memory("[0]"));
            }
        }
    }

    @Test
    void misuseIsRefusedAtOnce() {
        assertThatIllegalArgumentException().isThrownBy(() -> Streams.none().withRandomBooleans(MAIN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Streams.none().withRandomIntegers(RND, 1, 3, 3));
    }
}
