package dev.fmc.bench.normalizer;

import dev.fmc.core.Parser;
import dev.fmc.core.Term;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Rotates three cells 300,000 times, writing one of them to the output each time: 900,000 β-steps, each across other
 * locations. The λ-calculus has no such terms, so there is no baseline.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class EffectsBenchmark {
    private Term term = Term.nil();

    @Setup
    public void setUp() {
        term = parse("[p]a.[q]b.[r]c.[a<x>.b<y>.c<z>.[x]out.[x]b.[y]c.[z]a].<f>"
                + ".[f.f.f.f.f.f.f.f.f.f].<f>".repeat(5) + ".f.f.f");
        Term expected = parse("[p]out.[r]out.[q]out.".repeat(100_000) + "[q]b.[r]c.[p]a");
        Workloads.check(fmc().equals(expected), "fmc on effects");
    }

    @Benchmark
    public Term fmc() {
        return Workloads.REDUCER.normalize(term).get();
    }

    private static Term parse(String text) {
        return Parser.standard().term(text).get();
    }
}
