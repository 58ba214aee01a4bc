package dev.fmc.machine;

import static dev.fmc.core.Location.MAIN;
import static dev.fmc.core.Location.OUT;
import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.machine.Runs.FIBONACCI;
import static dev.fmc.machine.Runs.forever;
import static dev.fmc.machine.Runs.limitOf;
import static dev.fmc.machine.Runs.machine;
import static dev.fmc.machine.Runs.memory;
import static dev.fmc.machine.Runs.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Interruption, progress, and sharing between threads. */
class ThreadsTest {
    private static final int THREADS = 8;

    @Test
    void anotherThreadStopsARunWithoutLimits() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        Machine endless = machine(forever("*")).within(Limits.none().withProgress(work -> running.countDown()));
        FutureTask<List<Object>> task = new FutureTask<>(
                () -> List.of(limitOf(endless.run()), Thread.currentThread().isInterrupted()));
        Thread thread = new Thread(task);
        thread.start();
        running.await();
        thread.interrupt();
        assertThat(task.get()).containsExactly(Limit.INTERRUPT, true);
    }

    @Test
    void anInterruptedRunOrTraceCanBeReadAndResumed() {
        Machine machine = machine(FIBONACCI);
        Machine interrupting = machine.within(
                Limits.defaults().withProgress(work -> Thread.currentThread().interrupt()));
        Memory twenty = memory("[20]");
        for (boolean tracing : new boolean[] {false, true}) {
            Run run = tracing ? interrupting.trace(twenty).run() : interrupting.run(twenty);
            String shown = run.memory().toString();
            assertThat(Thread.interrupted()).isTrue();
            assertThat(limitOf(run)).isEqualTo(Limit.INTERRUPT);
            assertThat(memory(shown)).isEqualTo(run.memory());
            Run resumed = run.resume(Limits.defaults());
            assertThat(resumed.memory()).isEqualTo(memory("[6765]"));
            assertThat(resumed.steps()).isEqualTo(machine.run(twenty).steps());
        }
    }

    @Test
    void theHostIsNotCalledAgainAfterAnInterruption() {
        List<Long> written = new ArrayList<>();
        Streams streams = Streams.none().withLongOutput(OUT, value -> {
            written.add(value);
            Thread.currentThread().interrupt();
        });
        Run run = machine(repeat(4, "[n]out")).run(Memory.empty(), streams);
        for (int calls = 1; calls < 4; calls++) {
            assertThat(Thread.interrupted()).isTrue();
            assertThat(written).hasSize(calls);
            run = run.resume();
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(written).containsExactly(0L, 1L, 2L, 3L);
    }

    @Test
    void progressIsReportedAsTheWorkRises() {
        List<Long> reports = new ArrayList<>();
        machine(forever("*"))
                .within(Runs.work(1_000_000).withProgress(reports::add))
                .run();
        assertThat(reports).hasSizeBetween(7, 16).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void anExceptionFromTheListenerIsTheCallersAndNoHostFailure() {
        RuntimeException cancelled = new IllegalStateException();
        Limits limits = Limits.defaults().withProgress(work -> {
            throw cancelled;
        });
        Machine bigSums =
                machine(forever("[1].[" + "9".repeat(5_000) + "].+.<_>")).within(limits);
        assertThatThrownBy(bigSums::run).isSameAs(cancelled);
    }

    @Test
    void oneMachineRunsOnManyThreads() throws Exception {
        Machine machine = machine(FIBONACCI);
        assertThat(together(i ->
                        machine.run(Memory.empty().push(MAIN, 15 + i)).memory().toString()))
                .containsExactly("[610]", "[987]", "[1597]", "[2584]", "[4181]", "[6765]", "[10946]", "[17711]");
    }

    @Test
    void threadsThatRaceToPrepareATermAllKnowTheirPosition() throws Exception {
        Machine machine = machine("[*].<_>.".repeat(20_000) + "y");
        assertThat(together(i -> machine.run()))
                .allSatisfy(run -> assertThat(run.stuck().get().position()).contains(Position.of(40_000)));
    }

    @Test
    void oneRunIsResumedOnManyThreads() throws Exception {
        Limits counting = Limits.defaults().withSize(600);
        Run cut = machine(FIBONACCI).within(counting.withWork(1_000)).run(memory("[18]"));
        assertThat(together(i -> cut.resume(counting).result().get().toTerm())).containsOnly(term("[2584]"));
    }

    private static <T> List<T> together(IntFunction<T> job) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<FutureTask<T>> tasks = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
            int index = i;
            Callable<T> waiting = () -> {
                start.await();
                return job.apply(index);
            };
            tasks.add(new FutureTask<>(waiting));
            new Thread(tasks.get(i)).start();
        }
        List<T> results = new ArrayList<>();
        for (FutureTask<T> task : tasks) {
            results.add(task.get());
        }
        return results;
    }
}
