package dev.fmc.laws.programs;

import dev.fmc.dsl.choices.Choices;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The odds of some options, drawn anew for each sample. A rewrite needs several rare things side by side, and samples
 * that are each full of a few of them bring those together far more often than samples that all have a little of
 * everything.
 */
final class Odds<T> {
    private static final int[] FACTORS = {3, 1, 24};

    private final Choices choices;
    private final List<T> options;
    private final int[] weights;

    /**
     * @param favoured the percentage of the options that are made far likelier than they usually are; with 0, none
     *     varies
     */
    Odds(Choices choices, List<T> options, ToIntFunction<T> usual, int favoured) {
        this.choices = choices;
        this.options = options;
        int others = 100 - favoured;
        this.weights = choices.part(() -> options.stream()
                .mapToInt(option -> usual.applyAsInt(option)
                        * FACTORS[choices.weighted(others, favoured > 0 ? others : 0, 2 * favoured)])
                .toArray());
    }

    /** One of the options that are possible, if any is. The earlier ones are the simpler. */
    Optional<T> draw(Predicate<T> possible) {
        int[] open = new int[weights.length];
        boolean any = false;
        for (int i = 0; i < open.length; i++) {
            open[i] = weights[i] > 0 && possible.test(options.get(i)) ? weights[i] : 0;
            any |= open[i] > 0;
        }
        return any ? Optional.of(options.get(choices.weighted(open))) : Optional.empty();
    }
}
