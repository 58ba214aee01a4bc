package dev.fmc.laws;

import dev.fmc.core.Term;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** Seeded samples, for tests of the arbitraries themselves. */
final class Draws {
    private Draws() {}

    static <T> Stream<Shrinkable<T>> fresh(Arbitrary<T> arbitrary, int count) {
        RandomGenerator<T> generator = arbitrary.generator(1_000);
        Random random = new Random(0);
        return Stream.generate(() -> generator.next(random)).limit(count);
    }

    /** So many samples, each followed by some that it shrinks to. */
    static <T> List<T> draw(Arbitrary<T> arbitrary, int count) {
        return fresh(arbitrary, count)
                .flatMap(drawn -> Stream.concat(Stream.of(drawn), drawn.shrink().limit(4)))
                .map(Shrinkable::value)
                .toList();
    }

    /** How deep the brackets of a term nest. */
    static int depth(Term term) {
        int depth = 0;
        int deepest = 0;
        for (char next : term.toString().toCharArray()) {
            depth += next == '[' ? 1 : next == ']' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }
}
