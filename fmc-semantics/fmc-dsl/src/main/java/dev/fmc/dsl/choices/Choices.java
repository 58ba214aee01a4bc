package dev.fmc.dsl.choices;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The decisions behind one sample, taken at random or replayed from a {@link Tape}. A generator makes 0 its simplest
 * decision and gives a valid sample whatever is decided, so a simpler tape replays to a simpler, valid sample.
 */
public final class Choices {
    private final @Nullable Random random;
    private Tape replayed;
    private List<Integer> numbers = new ArrayList<>();
    private List<Tape> parts = new ArrayList<>();
    private long effort;

    private Choices(@Nullable Random random, Tape replayed) {
        this.random = random;
        this.replayed = replayed;
    }

    /** Decides at random. */
    public static Choices from(Random random) {
        return new Choices(random, Tape.EMPTY);
    }

    public static Choices replaying(Tape tape) {
        return new Choices(null, tape);
    }

    /** A source of decisions. The first values from neighbouring seeds are alike, so it is stirred. */
    public static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** A number from 0 up to, and without, {@code bound}. */
    public int below(int bound) {
        return record(random != null ? random.nextInt(bound) : Math.min(next(), bound - 1));
    }

    /** An index, as likely as its weight. Some weight is positive. */
    public int weighted(int... weights) {
        int index = 0;
        if (random == null) {
            index = Math.min(next(), weights.length - 1);
            while (weights[index] == 0) {
                index = (index + 1) % weights.length;
            }
        } else {
            int total = 0;
            for (int weight : weights) {
                total += weight;
            }
            for (int rest = random.nextInt(total); rest >= weights[index]; index++) {
                rest -= weights[index];
            }
        }
        return record(index);
    }

    /** True in this percentage of samples; false is the simpler answer. */
    public boolean chance(int percent) {
        return weighted(100 - percent, percent) == 1;
    }

    /** One of the options, which are not empty. */
    public <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    /** Keeps the decisions of one part of a sample together, so that shrinking can drop or move them as a whole. */
    public <T> T part(Supplier<T> draw) {
        effort++;
        Tape outer = replayed;
        List<Integer> outerNumbers = numbers;
        List<Tape> outerParts = parts;
        replayed = parts.size() < outer.parts().size() ? outer.parts().get(parts.size()) : Tape.EMPTY;
        numbers = new ArrayList<>();
        parts = new ArrayList<>();
        T value = draw.get();
        outerParts.add(tape());
        replayed = outer;
        numbers = outerNumbers;
        parts = outerParts;
        return value;
    }

    /** As {@link #part}, for one that gives no value. */
    public void group(Runnable draw) {
        part(() -> {
            draw.run();
            return this;
        });
    }

    /** The number of parts drawn so far, with those that were taken back. */
    public long effort() {
        return effort;
    }

    public Tape tape() {
        return new Tape(numbers, parts);
    }

    private int next() {
        return numbers.size() < replayed.numbers().size() ? replayed.numbers().get(numbers.size()) : 0;
    }

    private int record(int number) {
        numbers.add(number);
        return number;
    }
}
