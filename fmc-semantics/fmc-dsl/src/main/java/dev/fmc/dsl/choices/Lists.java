package dev.fmc.dsl.choices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which shrinking cuts and varies a list. No list is changed in place. */
public final class Lists {
    /** Up to this length every range is tried; beyond it, ranges halve, so that their number stays linear. */
    private static final int SHORT = 8;

    private Lists() {}

    /** The indices from {@code from} up to, and without, {@code to}. */
    public record Range(int from, int to) {
        public <T> List<T> of(List<T> list) {
            return list.subList(from, to);
        }

        <T> List<T> cutFrom(List<T> list) {
            return replaceIn(list, List.of());
        }

        public <T> List<T> replaceIn(List<T> list, List<T> replacement) {
            return concat(concat(list.subList(0, from), replacement), list.subList(to, list.size()));
        }
    }

    /** Ranges that are not empty, the longest first. */
    public static Stream<Range> ranges(int size) {
        return Stream.iterate(size, length -> length > 0, length -> length > SHORT ? (length + 1) / 2 : length - 1)
                .flatMap(length -> IntStream.iterate(size - length, from -> from >= 0, from -> from - stride(length))
                        .mapToObj(from -> new Range(from, from + length)));
    }

    private static int stride(int length) {
        return length > SHORT ? length / 2 : 1;
    }

    public static Stream<Integer> indices(List<?> list) {
        return IntStream.range(0, list.size()).boxed();
    }

    /** The lists in which one element is replaced by one of its variants. */
    public static <T> Stream<List<T>> varyOne(List<T> list, Function<T, Stream<T>> variants) {
        return indices(list).flatMap(i -> variants.apply(list.get(i)).map(variant -> with(list, i, variant)));
    }

    public static <T> List<T> with(List<T> list, int index, T element) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, element);
        return copy;
    }

    public static <T> List<T> without(List<T> list, int index) {
        return new Range(index, index + 1).cutFrom(list);
    }

    public static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
