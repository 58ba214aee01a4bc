package dev.fmc.laws.sampling;

import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.sampling.Annotator.Annotated;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;

/**
 * Draws drafts, and shrinks them by edits.
 *
 * @param settle brings an edited draft back to what is asked for, or refuses it
 * @param wanted holds of every draft, drawn or edited
 */
record DraftRecipe(
        Palette palette,
        Function<Choices, Optional<Draft>> source,
        Function<Draft, Optional<Draft>> settle,
        Predicate<Draft> wanted,
        boolean redraws)
        implements Sampler.Recipe<Draft> {

    @Override
    public Optional<Draft> draw(Choices choices) {
        return source.apply(choices).filter(this::admits);
    }

    @Override
    public ShrinkingDistance distance(Draft draft) {
        return draft.distance(palette);
    }

    @Override
    public Stream<Draft> edits(Draft draft) {
        Stream<Draft> tightened = draft.types().isEmpty() ? Stream.empty() : annotate(draft, true).stream();
        return Stream.concat(draft.edits(palette), tightened)
                .map(settle)
                .flatMap(Optional::stream)
                .filter(this::admits);
    }

    /** The draft with a type for each part, if all have one: the least, or else one near the type that it had. */
    static Optional<Draft> annotate(Draft draft, boolean tighten) {
        List<List<Action>> parts = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        for (List<Action> part : draft.parts()) {
            Optional<Annotated> annotated = Annotator.annotate(part, draft.context(), tighten);
            if (annotated.isEmpty()) {
                return Optional.empty();
            }
            parts.add(annotated.get().actions());
            Shape shape = annotated.get().shape();
            types.add(
                    tighten || draft.types().isEmpty()
                            ? shape.least()
                            : shape.near(draft.types().get(types.size())));
        }
        return Optional.of(draft.withParts(parts).withTypes(types));
    }

    private boolean admits(Draft draft) {
        return draft.parts().stream().allMatch(palette::admits) && wanted.test(draft);
    }
}
