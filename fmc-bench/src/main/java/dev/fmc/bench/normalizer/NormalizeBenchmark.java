package dev.fmc.bench.normalizer;

import dev.fmc.core.Term;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Normalises λ-terms. The normaliser always runs on JMH's own thread, with its default stack. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class NormalizeBenchmark {
    @Param({"numeral5M", "numeral10M", "tree20", "tree22", "lennart", "random15", "random20"})
    public String workload = "";

    private final BigStack bigStack = new BigStack();
    private List<Lambda> lambdas = List.of();
    private List<Term> terms = List.of();

    @Setup
    public void setUp() {
        lambdas = Workloads.terms(workload);
        terms = Workloads.embed(lambdas);
        List<Term> expected = Workloads.normalForms(workload);
        Workloads.check(fmc().equals(expected), "fmc on " + workload);
        Workloads.check(
                bigStack.get(() -> Workloads.embed(normalizeLambdas())).equals(expected), "baseline on " + workload);
    }

    @TearDown
    public void tearDown() {
        bigStack.close();
    }

    @Benchmark
    public List<Term> fmc() {
        return terms.stream()
                .map(term -> Workloads.REDUCER.normalize(term).get())
                .toList();
    }

    /** The small workloads need no big stack, and a change of thread would show in their time. */
    @Benchmark
    public List<Lambda> baseline() {
        return Workloads.isChurch(workload) ? bigStack.get(this::normalizeLambdas) : normalizeLambdas();
    }

    private List<Lambda> normalizeLambdas() {
        return lambdas.stream().map(Baseline::normalize).toList();
    }
}
