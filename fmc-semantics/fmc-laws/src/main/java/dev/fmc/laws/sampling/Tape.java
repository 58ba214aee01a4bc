package dev.fmc.laws.sampling;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recorded {@link Choices}: those of one part of a sample, and those of the parts within it. */
record Tape(List<Integer> numbers, List<Tape> parts) {
    static final Tape EMPTY = new Tape(List.of(), List.of());

    /** How far the decisions are from the simplest. */
    long weight() {
        return numbers.stream().mapToLong(number -> number).sum()
                + parts.stream().mapToLong(Tape::weight).sum();
    }

    /** Tapes one edit away, the boldest first. */
    Stream<Tape> simpler() {
        if (weight() == 0) {
            return Stream.empty();
        }
        return Stream.of(
                        Stream.of(EMPTY),
                        parts.stream().flatMap(part -> Stream.concat(Stream.of(part), part.parts.stream())),
                        Lists.ranges(parts.size()).map(range -> new Tape(numbers, range.cutFrom(parts))),
                        Lists.varyOne(numbers, Tape::lower).map(lowered -> new Tape(lowered, parts)),
                        Lists.varyOne(parts, Tape::simpler).map(simpler -> new Tape(numbers, simpler)))
                .flatMap(Function.identity());
    }

    static Stream<Integer> lower(int number) {
        return IntStream.of(0, 1, number / 2, number - 1)
                .filter(lower -> lower >= 0 && lower < number)
                .distinct()
                .boxed();
    }
}
