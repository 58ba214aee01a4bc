package dev.fmc.bench.compiler;

import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A compiled script, plain Java, compiled Rhino and the machine, each running what was prepared beforehand. */
@State(Scope.Benchmark)
public class CompiledBenchmark {
    @Param({"fibonacci", "ackermann", "collatz", "gcd", "loop", "filter", "closures"})
    public String workload = "";

    private LongSupplier prepared = () -> 0;

    /** Prepares only the contender that is measured. */
    @Setup
    public void prepare(BenchmarkParams parameters) {
        prepared = Contests.named(workload).prepare(parameters.getBenchmark().replaceFirst(".*\\.", ""));
    }

    @Benchmark
    public long fmc() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long java() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long rhinoCompiled() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long machine() {
        return prepared.getAsLong();
    }
}
