package dev.fmc.bench.machine;

import dev.fmc.core.Limits;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/** A loop of 10^8 iterations in a 64 MB heap. It fails if it is given a larger heap, where it would show nothing. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms64m", "-Xmx64m"})
public class ConstantSpaceBenchmark {
    private static final long ITERATIONS = 100_000_000;
    private static final long HEAP = 64L << 20;

    @Benchmark
    public long loop() {
        if (Runtime.getRuntime().maxMemory() > HEAP) {
            throw new IllegalStateException("run this with -Xmx64m");
        }
        Machine machine = Workload.machine(Workload.counter(ITERATIONS))
                .within(Limits.defaults().withWork(Long.MAX_VALUE));
        long count = Workload.top(machine.run(Memory.empty().push(Workload.CELL, 0)), Workload.CELL);
        if (count != ITERATIONS) {
            throw new IllegalStateException("the loop counted to " + count);
        }
        return count;
    }
}
