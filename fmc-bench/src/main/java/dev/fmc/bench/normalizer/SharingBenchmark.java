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

/**
 * An expensive way to write the identity is used three times by a term, which is used three times by the next, and so
 * on. Without sharing it is evaluated 3<sup>depth</sup> times.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SharingBenchmark {
    @Param({"20", "200"})
    public int depth;

    private Lambda lambda = new Lambda.Var(0);
    private Term term = Term.nil();

    @Setup
    public void setUp() {
        lambda = Lambda.parse("let id = \\x.x; four = \\s.\\z.s (s (s (s z))); e = four four id id"
                + "; e = e e e".repeat(depth) + " in e");
        term = lambda.embed();
        Term identity = Lambda.parse("\\x.x").embed();
        Workloads.check(fmc().equals(identity), "fmc at depth " + depth);
        Workloads.check(baseline().embed().equals(identity), "baseline at depth " + depth);
    }

    @Benchmark
    public Term fmc() {
        return Workloads.REDUCER.normalize(term).get();
    }

    @Benchmark
    public Lambda baseline() {
        return Baseline.normalize(lambda);
    }
}
