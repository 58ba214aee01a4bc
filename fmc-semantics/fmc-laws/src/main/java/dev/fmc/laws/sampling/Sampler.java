package dev.fmc.laws.sampling;

import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Tape;
import dev.fmc.laws.checking.JqwikEngine;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.ExhaustiveGenerator;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import net.jqwik.api.arbitraries.ListArbitrary;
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

        /** Valid sources at the extremes, given the simplest. */
        default Stream<S> extremes(S simplest) {
            return Stream.empty();
        }

        /** A costly test of an edit, which is put off until the edit is known to be simpler. */
        default boolean accepts(S edited) {
            return true;
        }

        /** Sources that may be nearer to the simplest, and that are valid if they are accepted. */
        default Stream<S> edits(S source) {
            return Stream.empty();
        }
    }

    private final String description;
    private final Recipe<S> recipe;
    private final Function<S, T> make;
    private final LongFunction<Optional<ExhaustiveGenerator<T>>> listing;

    private Sampler(
            String description,
            Recipe<S> recipe,
            Function<S, T> make,
            LongFunction<Optional<ExhaustiveGenerator<T>>> listing) {
        this.listing = listing;
        this.description = description;
        this.recipe = recipe;
        this.make = make;
    }

    /** SampleKinds by a recipe. The description completes "found no". */
    public static <S> Sampler<S, S> of(String description, Recipe<S> recipe) {
        return new Sampler<>(description, recipe, Function.identity(), most -> Optional.empty());
    }

    /** SampleKinds that shrink by their choices alone. */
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
        return new Sampler<>(description, recipe, make.andThen(change), most -> Optional.empty());
    }

    /** With a way to list every sample, if there are at most a given number. */
    public Sampler<S, T> listedBy(LongFunction<Optional<ExhaustiveGenerator<T>>> all) {
        return new Sampler<>(description, recipe, make, all);
    }

    @Override
    public RandomGenerator<T> generator(int genSize) {
        return this::next;
    }

    /** Few, since jqwik spends a share of the tries on each: the simplest sample, and the recipe's extremes. */
    @Override
    public EdgeCases<T> edgeCases(int maxEdgeCases) {
        List<Supplier<Shrinkable<T>>> edges = (maxEdgeCases > 0 ? simplest() : Optional.<S>empty())
                .stream()
                        .flatMap(simplest -> Stream.concat(Stream.of(simplest), recipe.extremes(simplest)))
                        .distinct()
                        .limit(Math.max(0, maxEdgeCases))
                        .<Supplier<Shrinkable<T>>>map(source -> () -> new Candidate(source, null))
                        .toList();
        return () -> edges;
    }

    @Override
    public Optional<ExhaustiveGenerator<T>> exhaustive(long maxNumberOfSamples) {
        return listing.apply(maxNumberOfSamples);
    }

    // The combinators that are most used on these say so when the engine is missing. In a law, all do.

    @Override
    public Arbitrary<T> filter(int maxMisses, Predicate<? super T> wanted) {
        return JqwikEngine.using(() -> Arbitrary.super.filter(maxMisses, wanted));
    }

    @Override
    public <U> Arbitrary<U> map(Function<? super T, ? extends U> change) {
        return JqwikEngine.using(() -> Arbitrary.super.map(change));
    }

    @Override
    public <U> Arbitrary<U> flatMap(Function<? super T, ? extends Arbitrary<U>> next) {
        return JqwikEngine.using(() -> Arbitrary.super.flatMap(next));
    }

    @Override
    public ListArbitrary<T> list() {
        return JqwikEngine.using(Arbitrary.super::list);
    }

    @Override
    public Stream<T> sampleStream() {
        return JqwikEngine.using(Arbitrary.super::sampleStream);
    }

    @Override
    public String toString() {
        return "any " + description;
    }

    /** What the simplest choices give, or else what any sample shrinks to. */
    private Optional<S> simplest() {
        Optional<Candidate> least = draw(Choices.replaying(Tape.EMPTY)).or(() -> find(new Random(0)));
        for (Optional<Candidate> next = least;
                next.isPresent();
                next = next.get().simpler().findFirst()) {
            least = next;
        }
        return least.map(candidate -> candidate.source);
    }

    private Shrinkable<T> next(Random random) {
        return find(random)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "found no " + description + " in " + ATTEMPTS
                                        + " attempts; there may be none within the size, the depth, the fragment and the literals given"));
    }

    private Optional<Candidate> find(Random random) {
        return Stream.generate(() -> draw(Choices.from(random)))
                .limit(ATTEMPTS)
                .flatMap(Optional::stream)
                .findFirst();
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
        public boolean equals(@Nullable Object other) {
            return other instanceof Sampler<?, ?>.Candidate that
                    && distance().equals(that.distance())
                    && value().equals(that.value());
        }

        @Override
        public int hashCode() {
            return distance().hashCode();
        }

        @Override
        public Stream<Shrinkable<T>> shrink() {
            return simpler().map(candidate -> candidate);
        }

        private Stream<Candidate> simpler() {
            ShrinkingDistance distance = distance();
            Stream<Candidate> redrawn = (tape == null
                            ? Stream.<Tape>empty()
                            : tape.simpler().toJavaStream())
                    .map(simpler -> draw(Choices.replaying(simpler)))
                    .flatMap(Optional::stream);
            return Stream.concat(redrawn, recipe.edits(source).map(edited -> new Candidate(edited, null)))
                    .filter(candidate -> candidate.distance().compareTo(distance) < 0)
                    .filter(candidate -> candidate.tape != null || recipe.accepts(candidate.source));
        }
    }
}
