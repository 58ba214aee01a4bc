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

/** The normaliser against repeated substitution. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SubstitutionBenchmark {
    @Param("lennart")
    public String workload = "";

    private Lambda lambda = new Lambda.Var(0);
    private Term term = Term.nil();

    @Setup
    public void setUp() {
        lambda = Workloads.terms(workload).get(0);
        term = lambda.embed();
        Term expected = Workloads.normalForms(workload).get(0);
        Workloads.check(fmc().equals(expected), "fmc on " + workload);
        Workloads.check(baseline().embed().equals(expected), "substitution on " + workload);
    }

    @Benchmark
    public Term fmc() {
        return Workloads.REDUCER.normalize(term).get();
    }

    @Benchmark
    public Lambda baseline() {
        return Substituting.normalize(lambda);
    }
}
