package dev.fmc.bench.growth;

import java.util.HashMap;
import java.util.LinkedList;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fills the JDK's own collections. That is linear, so its growth is what the collector and the caches add. */
@State(Scope.Benchmark)
public class ControlBenchmark {
    @Param({"linked_list_control", "hash_map_control"})
    public String collection = "";

    @Param({"10000", "100000", "1000000"})
    public int size;

    @Setup
    public void check() {
        if (fill() != size) {
            throw new IllegalStateException(collection + " has the wrong size");
        }
        System.gc();
    }

    @Benchmark
    @SuppressWarnings("JdkObsolete") // A term is a linked list too.
    public int fill() {
        if (collection.startsWith("linked")) {
            return IntStream.range(0, size)
                    .mapToObj(i -> "a" + i)
                    .collect(Collectors.toCollection(LinkedList::new))
                    .size();
        }
        Map<String, Integer> map = new HashMap<>();
        IntStream.range(0, size).forEach(i -> map.put("a" + i, i));
        return map.size();
    }
}
