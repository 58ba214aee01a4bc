package dev.fmc.bench.normalizer;

import dev.fmc.core.Term;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decides β-conversion between two ways to build one value. The baseline loops on last arguments, so stays shallow. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ConvertBenchmark {
    @Param({"numeral5M", "numeral10M", "tree20", "tree22"})
    public String workload = "";

    private Lambda leftLambda = new Lambda.Var(0);
    private Lambda rightLambda = leftLambda;
    private Term left = Term.nil();
    private Term right = left;

    @Setup
    public void setUp() {
        leftLambda = Workloads.church(workload);
        rightLambda = Workloads.churchOtherwise(workload);
        left = leftLambda.embed();
        right = rightLambda.embed();
        Lambda larger = Workloads.churchLarger(workload);
        Workloads.check(
                fmc() && !Workloads.REDUCER.convertible(left, larger.embed()).get(), "fmc on " + workload);
        Workloads.check(baseline() && !Baseline.convertible(leftLambda, larger), "baseline on " + workload);
    }

    @Benchmark
    public boolean fmc() {
        return Workloads.REDUCER.convertible(left, right).get();
    }

    @Benchmark
    public boolean baseline() {
        return Baseline.convertible(leftLambda, rightLambda);
    }
}
