package dev.fmc.dsl;

import dev.fmc.core.collections.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * The decisions from which the inputs of one trial are made, drawn at random or replayed. Every list of decisions makes
 * some inputs, and 0 is always the simplest choice, so shrinking the list shrinks the inputs and keeps their types.
 */
final class Choices {
    private final IntUnaryOperator source;
    private final Ints made = new Ints();

    private Choices(IntUnaryOperator source) {
        this.source = source;
    }

    static Choices drawn(SplittableRandom random) {
        return new Choices(random::nextInt);
    }

    static Choices replayed(int[] decisions) {
        PrimitiveIterator.OfInt rest = Arrays.stream(decisions).iterator();
        return new Choices(bound -> rest.hasNext() ? Math.min(rest.nextInt(), bound - 1) : 0);
    }

    /** A number from 0 to just below the bound. */
    int below(int bound) {
        made.push(source.applyAsInt(bound));
        return made.peek();
    }

    <T> T among(List<T> options) {
        return options.get(below(options.size()));
    }

    int[] made() {
        return made.toArray();
    }
}
