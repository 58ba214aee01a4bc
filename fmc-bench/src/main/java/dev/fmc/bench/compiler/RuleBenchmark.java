package dev.fmc.bench.compiler;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** A thousand calls of a {@link LoanRule}, on different applicants. {@code -prof gc} gives what they allocate. */
@State(Scope.Benchmark)
public class RuleBenchmark {
    private static final int CALLS = 1_000;

    private final long[] ages = new Random(1).longs(CALLS, 10, 80).toArray();
    private final long[] incomes = new Random(2).longs(CALLS, 0, 100_000).toArray();
    private final long[] debts = new Random(3).longs(CALLS, 0, 40_000).toArray();
    private final long[] scores = new Random(4).longs(CALLS, 300, 850).toArray();
    private LoanRule rule = (age, income, debt, score) -> false;

    /** Prepares only the contender that is measured. */
    @Setup
    public void prepare(BenchmarkParams parameters) {
        rule = LoanRule.of(parameters.getBenchmark().replaceFirst(".*\\.", ""));
    }

    @Benchmark
    public long fmc() {
        return approved(rule);
    }

    @Benchmark
    public long java() {
        return approved(rule);
    }

    @Benchmark
    public long cel() {
        return approved(rule);
    }

    @Benchmark
    public long machine() {
        return approved(rule);
    }

    /** A hash of who is approved. */
    long approved(LoanRule by) {
        long hash = 0;
        for (int i = 0; i < CALLS; i++) {
            hash = 3 * hash + (by.approves(ages[i], incomes[i], debts[i], scores[i]) ? 1 : 0);
        }
        return hash;
    }
}
