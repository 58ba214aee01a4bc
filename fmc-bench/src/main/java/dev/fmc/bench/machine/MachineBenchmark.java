package dev.fmc.bench.machine;

import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The machine on a term and on a script, Rhino in both modes and plain Java, each with its program prepared. */
@State(Scope.Benchmark)
public class MachineBenchmark {
    @Param({"fibonacci", "loop", "filter"})
    public String workload = "";

    private LongSupplier prepared = () -> {
        throw new IllegalStateException("not set up");
    };

    /** Prepares only the engine being measured, as Rhino's two modes share code and would spoil each other's profile. */
    @Setup
    public void prepare(BenchmarkParams parameters) {
        Workload chosen = Workload.named(workload);
        String method = parameters.getBenchmark().replaceFirst(".*\\.", "");
        prepared = switch (method) {
            case "fmc" -> chosen.onTerm();
            case "fmcScript" -> chosen.onScript();
            case "rhinoInterpreted" -> new Rhino(chosen, true);
            case "rhinoCompiled" -> new Rhino(chosen, false);
            case "java" -> chosen.java();
            default -> throw new IllegalArgumentException("no engine is called " + method);
        };
        long result = prepared.getAsLong();
        if (result != chosen.expected()) {
            throw new IllegalStateException(method + " gave " + result + " for " + workload);
        }
    }

    @Benchmark
    public long fmc() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long fmcScript() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long rhinoInterpreted() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long rhinoCompiled() {
        return prepared.getAsLong();
    }

    @Benchmark
    public long java() {
        return prepared.getAsLong();
    }
}
