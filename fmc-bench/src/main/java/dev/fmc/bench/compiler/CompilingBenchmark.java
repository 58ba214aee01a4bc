package dev.fmc.bench.compiler;

import dev.fmc.compiler.CompiledScript;
import dev.fmc.dsl.TypedScript;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time from an optimised script to loaded classes; for the rule, on to its function. */
@State(Scope.Benchmark)
public class CompilingBenchmark {
    @Param({"rule", "collatz"})
    public String workload = "";

    private Supplier<Object> compilation = Object::new;

    @Setup
    public void prepare() {
        boolean isRule = workload.equals("rule");
        TypedScript script =
                isRule ? LoanRule.optimized() : Contests.named(workload).optimized();
        compilation = isRule
                ? () -> CompiledScript.of(script).function("approves", LoanRule.class)
                : () -> CompiledScript.of(script);
    }

    @Benchmark
    public Object fmc() {
        return compilation.get();
    }
}
