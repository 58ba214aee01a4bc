package dev.fmc.bench;

import dev.fmc.bench.normalizer.LambdaNWays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs groups of benchmarks and prints their ratios: {@code Report [GROUP...] [JMH options]}. Every
 * fork inherits this JVM's options, and so its fixed, pre-touched heap.
 */
public final class Report {
    private static final List<String> GROUPS =
            List.of("normalizer", "machine", "compiler", "growth", "scripts", "optimizer");
    /** The groups that compare each operation with itself at other sizes, rather than with a peer. */
    private static final List<String> OF_GROWTH = List.of("growth", "scripts", "optimizer");

    private Report() {}

    public static void main(String[] args) throws RunnerException, CommandLineOptionException {
        List<String> chosen = Stream.of(args).takeWhile(GROUPS::contains).toList();
        CommandLineOptions given = new CommandLineOptions(Arrays.copyOfRange(args, chosen.size(), args.length));
        if (!given.getIncludes().isEmpty()) {
            throw new IllegalArgumentException("the groups are " + GROUPS + ", not " + given.getIncludes());
        }
        List<String> tables = new ArrayList<>();
        for (String group : chosen.isEmpty() ? GROUPS : chosen) {
            boolean growth = OF_GROWTH.contains(group);
            int forks = given.getForkCount().orElse(growth ? 0 : 3);
            Collection<RunResult> results = inRounds(options(group, growth, given), forks);
            tables.add(growth ? Ratios.betweenSizes(results) : Ratios.toPeers(results));
        }
        tables.forEach(table -> System.out.println("\n" + table));
    }

    /** One fork of every benchmark in each round, so that a slow spell of the machine does not fall on one contender. */
    private static Collection<RunResult> inRounds(ChainedOptionsBuilder options, int forks) throws RunnerException {
        Options round = options.forks(Math.min(1, forks)).build();
        Map<BenchmarkParams, List<BenchmarkResult>> results = new TreeMap<>();
        for (int i = 0; i < Math.max(1, forks); i++) {
            for (RunResult result : new Runner(round).run()) {
                results.computeIfAbsent(result.getParams(), absent -> new ArrayList<>())
                        .addAll(result.getBenchmarkResults());
            }
        }
        return results.entrySet().stream()
                .map(entry -> new RunResult(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Growth compares each operation only with itself, so its many cases share this JVM instead of one each. */
    private static ChainedOptionsBuilder options(String group, boolean growth, CommandLineOptions given) {
        TimeValue iteration = TimeValue.milliseconds(growth ? 500 : 1_000);
        // Plain Java's filter gets six times as fast after some 5,000 calls, which take 8 to 13 seconds.
        int warmUps = growth ? 2 : group.equals("compiler") ? 14 : 4;
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .include("dev\\.fmc\\.bench\\." + group + "\\.")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(given.getWarmupIterations().orElse(warmUps))
                .warmupTime(given.getWarmupTime().orElse(iteration))
                .measurementIterations(given.getMeasurementIterations().orElse(growth ? 3 : 5))
                .measurementTime(given.getMeasurementTime().orElse(iteration))
                .shouldFailOnError(true);
        if (group.equals("normalizer") && LambdaNWays.find().isEmpty()) {
            System.out.println("Some workloads are left out: " + LambdaNWays.ABSENT);
            options.exclude("Substitution").param("workload", "numeral5M", "numeral10M", "tree20", "tree22");
        }
        return growth ? options.addProfiler(GCProfiler.class).shouldDoGC(false) : options;
    }
}
