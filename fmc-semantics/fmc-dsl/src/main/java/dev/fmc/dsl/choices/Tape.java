package dev.fmc.dsl.choices;

import io.vavr.collection.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recorded {@link Choices}: those of one part of a sample, and those of the parts within it. */
public record Tape(List<Integer> numbers, List<Tape> parts) {
    public static final Tape EMPTY = new Tape(List.of(), List.of());

    /** How far the decisions are from the simplest. */
    public long weight() {
        return numbers.stream().mapToLong(number -> number).sum()
                + parts.stream().mapToLong(Tape::weight).sum();
    }

    /** Tapes one edit away, the boldest first. Each is made when it is asked for, since a tape may be long. */
    public Iterator<Tape> simpler() {
        if (weight() == 0) {
            return Iterator.empty();
        }
        return Iterator.concat(
                Iterator.of(EMPTY),
                Iterator.ofAll(parts).flatMap(part -> Lists.concat(List.of(part), part.parts)),
                cuts(parts).map(fewer -> new Tape(numbers, fewer)),
                variants(numbers, number -> lower(number).toList()).map(lowered -> new Tape(lowered, parts)),
                variants(parts, Tape::simpler).map(simpler -> new Tape(numbers, simpler)),
                cuts(numbers).map(fewer -> new Tape(fewer, parts)));
    }

    private static <T> Iterator<List<T>> cuts(List<T> list) {
        return Iterator.ofAll(Lists.ranges(list.size()).iterator()).map(range -> range.cutFrom(list));
    }

    private static <T> Iterator<List<T>> variants(List<T> list, Function<T, Iterable<T>> simpler) {
        return Iterator.range(0, list.size())
                .flatMap(i -> Iterator.ofAll(simpler.apply(list.get(i))).map(variant -> Lists.with(list, i, variant)));
    }

    /** A few smaller numbers, the least first. */
    public static Stream<Integer> lower(int number) {
        return IntStream.of(0, 1, number / 2, number - 1)
                .filter(lower -> lower >= 0 && lower < number)
                .distinct()
                .boxed();
    }
}
