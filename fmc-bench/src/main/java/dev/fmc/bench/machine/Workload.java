package dev.fmc.bench.machine;

import dev.fmc.core.Carrier;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Parser;
import dev.fmc.core.Signature;
import dev.fmc.core.script.Definitions;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * One computation in four languages.
 *
 * @param term the program as one term, which recurses by self-application
 * @param script the program as a script, with the same tests and arithmetic
 * @param run runs either of those, within the default limits
 * @param javaScript a JavaScript function of {@code input}
 * @param input the numbers that the function is given, as a JavaScript array
 */
record Workload(
        String term,
        String script,
        ToLongFunction<Machine> run,
        String javaScript,
        Seq<Long> input,
        LongSupplier java,
        long expected) {
    static final Location CELL = Location.of("c");

    private static final int FIBONACCI = 25;
    private static final int ITERATIONS = 1_000_000;
    private static final int STREAM_LENGTH = 500_000;

    static Workload named(String name) {
        return switch (name) {
            case "fibonacci" -> fibonacci();
            case "loop" -> loop();
            case "filter" -> filter();
            default -> throw new IllegalArgumentException("no workload is called " + name);
        };
    }

    LongSupplier onTerm() {
        return prepared(machine(term));
    }

    LongSupplier onScript() {
        Definitions definitions = ScriptParser.parse(script, Signature.standard(), Limits.defaults())
                .get();
        return prepared(Machine.of(definitions.link(Definitions.MAIN)));
    }

    private LongSupplier prepared(Machine machine) {
        return () -> run.applyAsLong(machine);
    }

    private static Workload fibonacci() {
        long[] input = {FIBONACCI};
        return new Workload(
                "[<r>.<n>.[[1].[n].-.[r].r.[2].[n].-.[r].r.+].[[n]].[2].[n].lt.if.<k>.k].<f>.[" + FIBONACCI + "].[f].f",
                "def fib = <n>.[[1].[n].-.fib.[2].[n].-.fib.+].[[n]].[2].[n].lt.branch def main = [" + FIBONACCI
                        + "].fib",
                machine -> top(machine.run(), Location.MAIN),
                """
                function fib(n) { return n < 2 ? n : fib(n - 2) + fib(n - 1); }
                (function (input) { return fib(input[0]); })
                """,
                Vector.ofAll(input),
                () -> fibonacci(input[0]),
                75_025);
    }

    private static long fibonacci(long n) {
        return n < 2 ? n : fibonacci(n - 2) + fibonacci(n - 1);
    }

    /** JavaScript counts in a local variable, its fastest cell. Java's is opaque, or the JIT would drop the loop. */
    @SuppressWarnings("UnnecessaryAsync")
    private static Workload loop() {
        Memory zero = Memory.empty().push(CELL, 0);
        long[] input = {ITERATIONS};
        return new Workload(
                counter(ITERATIONS),
                "def main = c<n>.[[n]c].[[1].[n].+.<m>.[m]c.main].[" + ITERATIONS + "].[n].lt.branch",
                machine -> top(machine.run(zero), CELL),
                "(function (input) { var n = input[0], c = 0; while (c < n) { c = c + 1; } return c; })",
                Vector.ofAll(input),
                () -> {
                    AtomicLong cell = new AtomicLong();
                    while (cell.getOpaque() < input[0]) {
                        cell.setOpaque(cell.getOpaque() + 1);
                    }
                    return cell.getOpaque();
                },
                ITERATIONS);
    }

    /** Adds one to {@link #CELL} until it holds the bound. */
    static String counter(long bound) {
        return "[<r>.c<n>.[[n]c].[[1].[n].+.<m>.[m]c.[r].r].[" + bound + "].[n].lt.if.<k>.k].<f>.[f].f";
    }

    /** Passes on the even numbers, up to a negative one; the sink adds them up. JavaScript does both inline. */
    private static Workload filter() {
        long[] input = LongStream.concat(new Random(1).longs(STREAM_LENGTH, 0, 1_000), LongStream.of(-1))
                .toArray();
        return new Workload(
                "[<r>.in<x>.[[*].[[x]out].[0].[2].[x].mod.eq.if.<k>.k.[r].r].[*].[0].[x].lt.if.<k>.k].<f>.[f].f",
                "def main = in<x>.[[*].[[x]out].[0].[2].[x].mod.eq.branch.main].[*].[0].[x].lt.branch",
                machine -> {
                    long[] sum = {0};
                    Streams streams = Streams.none()
                            .withLongInput(Location.IN, Arrays.stream(input).iterator())
                            .withLongOutput(Location.OUT, x -> sum[0] += x);
                    return machine.run(Memory.empty(), streams).isHalted() ? sum[0] : -1;
                },
                """
                (function (input) {
                    var i = 0, sum = 0;
                    for (var x = input[i++]; x >= 0; x = input[i++]) { if (x % 2 === 0) { sum += x; } }
                    return sum;
                })
                """,
                Vector.ofAll(input),
                () -> {
                    long sum = 0;
                    for (int i = 0; input[i] >= 0; i++) {
                        sum += input[i] % 2 == 0 ? input[i] : 0;
                    }
                    return sum;
                },
                Arrays.stream(input).filter(x -> x % 2 == 0).sum());
    }

    static long top(Run run, Location location) {
        return run.result().get().top(location, Carrier.INTEGER).get().longValueExact();
    }

    static Machine machine(String text) {
        return Machine.of(Parser.standard().term(text).get());
    }
}
