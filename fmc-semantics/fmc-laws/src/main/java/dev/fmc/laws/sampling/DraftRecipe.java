package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TermDraft;
import io.vavr.collection.Vector;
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
        SamplePalette palette,
        Function<Choices, Optional<TermDraft>> source,
        Function<TermDraft, Optional<TermDraft>> settle,
        Predicate<TermDraft> wanted,
        boolean redraws)
        implements Sampler.Recipe<TermDraft> {

    @Override
    public Optional<TermDraft> draw(Choices choices) {
        return source.apply(choices).filter(this::admits);
    }

    @Override
    public ShrinkingDistance distance(TermDraft draft) {
        return draft.distance(palette);
    }

    @Override
    public Stream<TermDraft> edits(TermDraft draft) {
        Stream<TermDraft> tightened = draft.types().isEmpty() ? Stream.empty() : draft.annotated(true).stream();
        return Stream.concat(Stream.concat(draft.edits(palette), tightened), reframed(draft))
                .map(settle)
                .flatMap(Optional::stream)
                .filter(this::admits);
    }

    /** An edit to a type loses the frames of the outputs, so where there were some, the least frame is put back. */
    private Stream<TermDraft> reframed(TermDraft draft) {
        if (redraws || draft.types().size() != 1 || draft.unframed().equals(Optional.of(draft))) {
            return Stream.empty();
        }
        Type entry = palette.baseTypes().isEmpty()
                ? Arrow.empty()
                : palette.baseTypes().get(0);
        return draft.edits(palette)
                .flatMap(edited -> edited.unframed().stream())
                .filter(edited -> edited.types().get(0) instanceof Arrow)
                .flatMap(edited ->
                        edited.framed(MemoryType.of(palette.locations().get(0), entry)).stream());
    }

    /** A push of the last literals of the first base type, which are by default the ends of {@code long}. */
    @Override
    public Stream<TermDraft> extremes(TermDraft simplest) {
        return palette.baseTypes().stream()
                .limit(1)
                .flatMap(type ->
                        Vector.ofAll(palette.literalsOf(type)).takeRight(2).toJavaStream())
                .map(literal -> List.<Action>of(
                        new Action.Push(palette.locations().get(0), List.of(new Action.Primitive(literal)))))
                .flatMap(term -> settle.apply(simplest.withParts(Lists.with(simplest.parts(), 0, term))).stream())
                .filter(this::admits);
    }

    private boolean admits(TermDraft draft) {
        return draft.parts().stream().allMatch(palette::admits) && wanted.test(draft);
    }
}
