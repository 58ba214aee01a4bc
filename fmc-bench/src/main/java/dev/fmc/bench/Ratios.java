package dev.fmc.bench;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** JMH's results as Markdown tables of ratios. */
final class Ratios {
    /** Our time over a peer's. */
    private record Ratio(String benchmark, String workload, String peer, double value) {
        @Override
        public String toString() {
            return figure(value) + " (" + workload + ")";
        }
    }

    private Ratios() {}

    /** A row for each workload and peer: our time, the peer's, and ours over theirs. */
    static String toPeers(Collection<RunResult> results) {
        StringBuilder table = new StringBuilder(header("workload", "fmc, ms", "peer", "peer, ms", "fmc / peer"));
        List<Ratio> ratios = new ArrayList<>();
        groupBy(results, result -> benchmark(result) + " " + parameters(result, ""))
                .forEach((workload, runs) -> {
                    RunResult ours = runs.stream()
                            .filter(run -> method(run).equals("fmc"))
                            .findAny()
                            .orElse(runs.get(0));
                    if (runs.size() == 1) {
                        table.append(row(workload, timeAndError(ours), "", "", ""));
                    }
                    runs.stream().filter(peer -> !peer.equals(ours)).forEach(peer -> {
                        double ratio = time(ours) / time(peer);
                        table.append(
                                row(workload, timeAndError(ours), method(peer), timeAndError(peer), figure(ratio)));
                        ratios.add(new Ratio(benchmark(ours), parameters(ours, ""), method(peer), ratio));
                    });
                });
        groupBy(ratios, ratio -> ratio.benchmark() + " against " + ratio.peer()).forEach((group, all) -> {
            table.append(summary(group, all));
            // The baseline's time on a numeral is that of a Java stack millions deep.
            List<Ratio> others = all.stream()
                    .filter(ratio -> !ratio.workload().startsWith("numeral"))
                    .toList();
            if (others.size() < all.size()) {
                table.append(summary(group + ", without the numerals", others));
            }
        });
        return table.toString();
    }

    /** A mean never stands without its range, so that it hides no loss. */
    private static String summary(String group, List<Ratio> ratios) {
        if (ratios.size() < 2) {
            return "";
        }
        List<Ratio> sorted =
                ratios.stream().sorted(Comparator.comparingDouble(Ratio::value)).toList();
        double mean = Math.exp(
                sorted.stream().mapToDouble(ratio -> Math.log(ratio.value())).sum() / sorted.size());
        return "\n" + group + ": from " + sorted.get(0) + " to " + sorted.get(sorted.size() - 1)
                + "; geometric mean of " + sorted.size() + ": " + figure(mean);
    }

    /** A row for each operation and shape: time and allocation at the largest size, and their growth from size to size. */
    static String betweenSizes(Collection<RunResult> results) {
        StringBuilder table = new StringBuilder(header(
                "operation and shape",
                "largest, ms",
                "growth in time",
                "largest, in the collector",
                "largest, MB allocated",
                "growth in allocation"));
        groupBy(results, result -> parameters(result, "size")).forEach((name, runs) -> {
            runs.sort(Comparator.comparingInt(
                    run -> Integer.parseInt(run.getParams().getParam("size"))));
            RunResult largest = runs.get(runs.size() - 1);
            table.append(row(
                    name.toLowerCase(Locale.ROOT).replace('_', ' '),
                    figure(time(largest)),
                    growth(runs, Ratios::time),
                    Math.round(100 * collecting(largest)) + "%",
                    figure(megabytes(largest)),
                    growth(runs, Ratios::megabytes)));
        });
        return table.toString();
    }

    private static String growth(List<RunResult> runs, ToDoubleFunction<RunResult> cost) {
        return IntStream.range(1, runs.size())
                .mapToObj(i -> "×" + figure(cost.applyAsDouble(runs.get(i)) / cost.applyAsDouble(runs.get(i - 1))))
                .collect(Collectors.joining(", "));
    }

    private static <T> Map<String, List<T>> groupBy(Collection<T> results, Function<T, String> key) {
        return results.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    private static String benchmark(RunResult result) {
        return result.getParams().getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.\\w+", "$1");
    }

    private static String method(RunResult result) {
        return result.getParams().getBenchmark().replaceFirst(".*\\.", "");
    }

    private static String parameters(RunResult result, String except) {
        BenchmarkParams parameters = result.getParams();
        return parameters.getParamsKeys().stream()
                .filter(key -> !key.equals(except))
                .map(parameters::getParam)
                .collect(Collectors.joining(" "));
    }

    private static double time(RunResult result) {
        return result.getPrimaryResult().getScore();
    }

    private static String timeAndError(RunResult result) {
        double error = result.getPrimaryResult().getScoreError();
        return figure(time(result)) + (Double.isNaN(error) ? "" : " ± " + Math.round(100 * error / time(result)) + "%");
    }

    /** The share of the measured time for which the collector ran. */
    private static double collecting(RunResult result) {
        Result<?> pauses = result.getSecondaryResults().get("gc.time");
        long operations = result.getBenchmarkResults().stream()
                .mapToLong(fork -> fork.getMetadata().getMeasurementOps())
                .sum();
        return pauses == null ? 0 : pauses.getScore() / (operations * time(result));
    }

    private static double megabytes(RunResult result) {
        return requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()
                / 1e6;
    }

    private static String figure(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(3)).toPlainString()
                : "-";
    }

    private static String header(String... names) {
        return row(names) + "|" + " --- |".repeat(names.length) + "\n";
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(String::strip).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
