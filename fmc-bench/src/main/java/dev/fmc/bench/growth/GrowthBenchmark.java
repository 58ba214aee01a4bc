package dev.fmc.bench.growth;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Every operation on every shape at three sizes, through the front door and within the default limits. */
@State(Scope.Benchmark)
public class GrowthBenchmark {
    @Param
    public Operation operation = Operation.BUILD;

    @Param
    public Shape shape = Shape.LONG;

    @Param({"10000", "100000", "1000000"})
    public int size;

    private Supplier<?> prepared = Object::new;

    @Setup
    public void prepare() {
        prepared = operation.on(shape, size);
        // Otherwise young collections would copy the input again and again, and that would count as the operation's.
        System.gc();
    }

    @Benchmark
    public Object fmc() {
        return prepared.get();
    }
}
