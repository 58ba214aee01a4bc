package dev.fmc.laws.sampling;

import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Tape;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/**
 * An arbitrary that draws a source, shrinks it, and makes its samples from it. Drawing and shrinking need no jqwik
 * engine. Each step of shrinking lowers the distance, so shrinking ends.
 *
 * @param <S> what is drawn and shrunk
 * @param <T> the samples
 */
public final class Sampler<S, T> implements Arbitrary<T> {
    private static final int ATTEMPTS = 2_000;

    /** How to draw and shrink. */
    public interface Recipe<S> {
        /** None if these choices lead nowhere. */
        Optional<S> draw(Choices choices);

        /** How far from the simplest. */
        ShrinkingDistance distance(S source);

        /** Whether shrinking starts by drawing again with simpler choices. */
        default boolean redraws() {
            return true;
        }

        /** Valid sources that may be nearer to the simplest. */
        default Stream<S> edits(S source) {
            return Stream.empty();
        }
    }

    private final String description;
    private final Recipe<S> recipe;
    private final Function<S, T> make;

    private Sampler(String description, Recipe<S> recipe, Function<S, T> make) {
        this.description = description;
        this.recipe = recipe;
        this.make = make;
    }

    /** Samples by a recipe. The description completes "found no". */
    public static <S> Sampler<S, S> of(String description, Recipe<S> recipe) {
        return new Sampler<>(description, recipe, Function.identity());
    }

    /** Samples that shrink by their choices alone. */
    public static <S> Sampler<S, S> of(
            String description, Function<Choices, Optional<S>> draw, Function<S, Long> size) {
        return of(description, new Recipe<>() {
            @Override
            public Optional<S> draw(Choices choices) {
                return draw.apply(choices);
            }

            @Override
            public ShrinkingDistance distance(S source) {
                return ShrinkingDistance.of(size.apply(source));
            }
        });
    }

    /** As {@link #map}, without the engine. */
    public <U> Sampler<S, U> as(Function<T, U> change) {
        return new Sampler<>(description, recipe, make.andThen(change));
    }

    @Override
    public RandomGenerator<T> generator(int genSize) {
        return this::next;
    }

    @Override
    public EdgeCases<T> edgeCases(int maxEdgeCases) {
        return List::of;
    }

    @Override
    public String toString() {
        return "any " + description;
    }

    private Shrinkable<T> next(Random random) {
        for (int i = 0; i < ATTEMPTS; i++) {
            Optional<Candidate> drawn = draw(Choices.from(random));
            if (drawn.isPresent()) {
                return drawn.get();
            }
        }
        throw new IllegalArgumentException("found no " + description + " in " + ATTEMPTS
                + " attempts; there may be none within the size, the depth, the fragment and the literals given");
    }

    private Optional<Candidate> draw(Choices choices) {
        return recipe.draw(choices).map(source -> new Candidate(source, recipe.redraws() ? choices.tape() : null));
    }

    private final class Candidate implements Shrinkable<T> {
        private final S source;
        private final @Nullable Tape tape;

        Candidate(S source, @Nullable Tape tape) {
            this.source = source;
            this.tape = tape;
        }

        @Override
        public T value() {
            return make.apply(source);
        }

        @Override
        public ShrinkingDistance distance() {
            return recipe.distance(source).append(ShrinkingDistance.of(tape == null ? 0 : tape.weight()));
        }

        @Override
        public Stream<Shrinkable<T>> shrink() {
            ShrinkingDistance distance = distance();
            Stream<Candidate> redrawn = (tape == null
                            ? Stream.<Tape>empty()
                            : tape.simpler().toJavaStream())
                    .map(simpler -> draw(Choices.replaying(simpler)))
                    .flatMap(Optional::stream);
            return Stream.concat(redrawn, recipe.edits(source).map(edited -> new Candidate(edited, null)))
                    .filter(candidate -> candidate.distance().compareTo(distance) < 0)
                    .map(candidate -> candidate);
        }
    }
}
