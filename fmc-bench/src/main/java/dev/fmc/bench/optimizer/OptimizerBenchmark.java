package dev.fmc.bench.optimizer;

import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Optimising each kind of big script at three sizes, through the front door and within the default limits. */
@State(Scope.Benchmark)
public class OptimizerBenchmark {
    @Param
    public Bulk bulk = Bulk.STATEMENTS;

    @Param({"1000", "10000", "100000"})
    public int size;

    private TypedScript script = Fmc.script("def main = *").check().get();

    @Setup
    public void prepare() {
        script = Fmc.script(bulk.text(size)).check().get();
        var optimized = script.optimizeWithReport();
        Memory three = Memory.of(Fmc.term("[3]"));
        Run before = script.script().run(three);
        Run after = optimized._1().script().run(three);
        // A loop that sheds its closures may save no step.
        if (!optimized._2().isComplete()
                || !after.result().equals(before.result())
                || after.steps() > before.steps()
                || optimized._1().script().equals(script.script())) {
            throw new IllegalStateException(bulk + " went " + optimized._2() + ", and from " + before + " to " + after);
        }
        // Otherwise young collections would copy the input again and again, and that would count as the optimiser's.
        System.gc();
    }

    @Benchmark
    public Object fmc() {
        return script.optimize();
    }
}
