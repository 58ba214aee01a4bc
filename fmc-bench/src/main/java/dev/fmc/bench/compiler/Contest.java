package dev.fmc.bench.compiler;

import dev.fmc.bench.machine.Rhino;
import dev.fmc.compiler.CompiledScript;
import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.dsl.Fmc;
import dev.fmc.dsl.TypedScript;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import io.vavr.collection.Seq;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/**
 * One computation for every contender. Each gets its input at run time, so that no JIT can work out the answer.
 *
 * @param script as a user would write it; it is optimised, and runs within the default limits. If it declares {@code in},
 *     the input comes from there and the answer is the sum of {@code out}. Otherwise both are on the main stack.
 * @param javaScript a function of the input, as an array
 */
record Contest(String script, String javaScript, ToLongFunction<long[]> java, Seq<Long> input) {
    /** The contender, prepared once. */
    LongSupplier prepare(String contender) {
        long[] numbers = input.toJavaStream().mapToLong(number -> number).toArray();
        return switch (contender) {
            case "fmc" -> running(CompiledScript.of(optimized())::run, numbers);
            case "machine" -> running(optimized()::run, numbers);
            case "rhinoCompiled" -> new Rhino(javaScript, input, false);
            case "java" -> () -> java.applyAsLong(numbers);
            default -> throw new IllegalArgumentException("no contender is called " + contender);
        };
    }

    TypedScript optimized() {
        return Fmc.script(script).check().get().optimize();
    }

    private LongSupplier running(BiFunction<Memory, Streams, Run> engine, long[] numbers) {
        if (Fmc.script(script).declarations().containsKey(Location.IN)) {
            return () -> {
                PlainJava.Sum sum = new PlainJava.Sum();
                Streams streams = Streams.none()
                        .withLongInput(Location.IN, new PlainJava.Source(numbers))
                        .withLongOutput(Location.OUT, sum);
                return engine.apply(Memory.empty(), streams).isHalted() ? sum.total : -1;
            };
        }
        Memory memory = input.foldRight(Memory.empty(), (number, below) -> below.push(Location.MAIN, number));
        return () -> engine.apply(memory, Streams.none())
                .result()
                .get()
                .top(Location.MAIN, Carrier.INTEGER)
                .get()
                .longValueExact();
    }
}
