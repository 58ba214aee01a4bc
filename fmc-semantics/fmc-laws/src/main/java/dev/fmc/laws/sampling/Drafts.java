package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Push;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.Annotator;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TermDraft;
import dev.fmc.laws.drafts.TypeStacks;
import dev.fmc.laws.programs.RandomProgramTerms;
import dev.fmc.laws.writing.FinishingCosts;
import dev.fmc.laws.writing.Moves;
import dev.fmc.laws.writing.RandomTypes;
import dev.fmc.laws.writing.TypedSpine;
import dev.fmc.laws.writing.TypedWriter;
import dev.fmc.laws.writing.UntypedWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of draft. Each is drawn so that it is of its kind, and stays so as it shrinks. */
public record Drafts(SamplePalette palette) {
    /** The percentage of programs among what a pass is given. */
    private static final int PROGRAMS = 75;

    /** The percentage of those that are written to fail, where failures are wanted. */
    private static final int FAILING = 80;

    /** So many untyped terms, with some annotations at random or with none. */
    public Sampler<TermDraft, TermDraft> untyped(int count, boolean open, boolean annotated) {
        Function<Choices, Optional<TermDraft>> draw = choices -> Optional.of(new TermDraft(
                Map.of(),
                Stream.generate(() -> new UntypedWriter(palette, choices, open, annotated)
                                .term(List.of(), room(0, choices), palette.maxDepth()))
                        .limit(count)
                        .toList(),
                List.of(),
                List.of()));
        Predicate<TermDraft> scoped = draft ->
                open || draft.parts().stream().map(ActionLists::freeVariables).allMatch(Set::isEmpty);
        return Sampler.of("term", new DraftRecipe(palette, draw, Optional::of, scoped, false));
    }

    /** So many terms of any arrow types, and a number below each of the bounds. */
    public Sampler<TermDraft, TermDraft> typed(int count, boolean open, int... bounds) {
        return anyType("well-typed term", open, Optional::of, choices -> typed(count, open, bounds, choices));
    }

    /**
     * An open term: a program, or else any that other drafts give.
     *
     * @param failing whether most programs are written to be stuck on an operator
     */
    public Sampler<TermDraft, TermDraft> programs(Drafts others, boolean failing) {
        return anyType(
                "well-typed term",
                true,
                Optional::of,
                choices -> (RandomProgramTerms.canWrite(palette) && choices.chance(PROGRAMS)
                                ? RandomProgramTerms.draw(palette, choices, failing && choices.chance(FAILING))
                                : others.typed(1, true, new int[0], choices))
                        .flatMap(draft -> palette.polyLambda() || !choices.chance(30)
                                ? Optional.of(draft)
                                : draft.framed(new RandomTypes(others.palette, choices).memory(1, 0))));
    }

    private Optional<TermDraft> typed(int count, boolean open, int[] bounds, Choices choices) {
        Map<String, Type> context = context(open, choices);
        List<TypedSpine> spines = Stream.generate(() -> new TypedSpine(context, MemoryType.empty(), true))
                .limit(count)
                .toList();
        return spines.stream().allMatch(spine -> write(spine, choices))
                ? Optional.of(draft(context, spines)
                        .withNumbers(
                                IntStream.of(bounds).map(choices::below).boxed().toList()))
                : Optional.empty();
    }

    /** So many terms, the outputs of each being the inputs of the next. */
    public Sampler<TermDraft, TermDraft> chain(int count, boolean open) {
        return anyType("terms that compose", open, Drafts::align, choices -> {
            Map<String, Type> context = context(open, choices);
            List<TypedSpine> spines = new ArrayList<>();
            for (MemoryType reached = MemoryType.empty(); spines.size() < count; ) {
                TypedSpine spine = new TypedSpine(context, reached, true);
                if (!write(spine, choices)) {
                    return Optional.empty();
                }
                spines.add(spine);
                reached = spine.type().outputs();
            }
            return align(draft(context, spines));
        });
    }

    /** An open term of the form {@code [N]a.a<x>.M}. */
    public Sampler<TermDraft, TermDraft> redex() {
        Predicate<List<Action>> isRedex = term -> term.size() > 1
                && term.get(0) instanceof Push push
                && term.get(1) instanceof Pop pop
                && push.location().equals(pop.location());
        return anyType(
                "redex",
                true,
                d -> Optional.of(d).filter(e -> isRedex.test(e.parts().get(0))),
                choices -> {
                    Map<String, Type> context = context(true, choices);
                    TypedSpine spine = new TypedSpine(context, MemoryType.empty(), true);
                    TypedWriter writer = new TypedWriter(palette, choices, spine, room(0, choices), palette.maxDepth());
                    Moves moves = new Moves(palette, choices, spine, writer);
                    Location location = palette.location(choices);
                    return moves.push(location, palette.maxSize() / 2)
                                    && moves.pop(location).isPresent()
                                    && writer.write(null)
                            ? Optional.of(draft(context, List.of(spine)))
                            : Optional.empty();
                });
    }

    /** A term of this type in this context. */
    public Sampler<TermDraft, TermDraft> ofType(Map<String, Type> context, Type type) {
        return givenType(
                "term of type " + type,
                type,
                draft -> draft.context().equals(context),
                choices -> term(context, type, choices));
    }

    /** A term of this type in any context. */
    public Sampler<TermDraft, TermDraft> openOfType(Type type) {
        return givenType(
                "term of type " + type,
                type,
                draft -> true,
                choices -> term(choices.part(() -> context(true, choices)), type, choices));
    }

    private Optional<TermDraft> term(Map<String, Type> context, Type type, Choices choices) {
        int least = new FinishingCosts(palette).ofTerm(type, context.values(), palette.maxDepth());
        int room = room(least > palette.maxSize() ? 0 : least, choices);
        return TypedWriter.term(palette, choices, context, type, room, palette.maxDepth())
                .map(term -> new TermDraft(context, List.of(term), List.of(type), List.of()));
    }

    /** The pushes that build a memory of this type. */
    public Sampler<TermDraft, TermDraft> memory(MemoryType type) {
        return new Drafts(palette.sequencing())
                .givenType(
                        "memory of type " + type,
                        Arrow.of(MemoryType.empty(), type),
                        draft -> draft.context().isEmpty() && onlyPushes(draft),
                        choices -> pushes(type, choices).map(spine -> draft(Map.of(), List.of(spine))));
    }

    /** The pushes that build a memory of any type. */
    public Sampler<TermDraft, TermDraft> memory() {
        return new Drafts(palette.sequencing())
                .anyType(
                        "memory",
                        false,
                        draft -> Optional.of(draft).filter(this::onlyPushes),
                        choices -> pushes(new RandomTypes(palette, choices).memory(choices.below(6), 2), choices)
                                .map(spine -> draft(Map.of(), List.of(spine))));
    }

    public Optional<TypedSpine> pushes(MemoryType type, Choices choices) {
        TypedSpine spine = new TypedSpine(Map.of(), MemoryType.empty(), false);
        int least = new FinishingCosts(palette)
                .ofFinish(spine.memory(), TypeStacks.of(type), List.of(), palette.maxDepth());
        TypedWriter writer = new TypedWriter(palette, choices, spine, palette.maxSize(), palette.maxDepth());
        return writer.pushAll(TypeStacks.of(type), palette.maxSize() - (least == FinishingCosts.UNKNOWN ? 0 : least))
                ? Optional.of(spine)
                : Optional.empty();
    }

    /** The pushes are a sequence, so it is their arguments that keep to a fragment without sequencing. */
    private boolean onlyPushes(TermDraft draft) {
        return draft.parts().get(0).stream()
                .allMatch(action -> action instanceof Push push && palette.admits(push.argument()));
    }

    private Sampler<TermDraft, TermDraft> anyType(
            String description,
            boolean open,
            Function<TermDraft, Optional<TermDraft>> fit,
            Function<Choices, Optional<TermDraft>> draw) {
        Predicate<TermDraft> wanted = draft ->
                (open || draft.context().isEmpty()) && draft.types().stream().allMatch(Arrow.class::isInstance);
        Function<TermDraft, Optional<TermDraft>> settle =
                draft -> draft.annotated(false).filter(wanted).flatMap(fit);
        return Sampler.of(description, new DraftRecipe(palette, draw, settle, wanted, false));
    }

    /** Few edits keep a given type, so these drafts are first drawn again with simpler choices. */
    private Sampler<TermDraft, TermDraft> givenType(
            String description, Type type, Predicate<TermDraft> wanted, Function<Choices, Optional<TermDraft>> draw) {
        Function<TermDraft, Optional<TermDraft>> settle = edited -> Annotator.annotate(
                        edited.parts().get(0), edited.context(), false)
                .filter(annotated -> annotated.shape().fits(type))
                .map(annotated -> edited.withParts(List.of(annotated.actions())).withTypes(List.of(type)));
        return Sampler.of(description, new DraftRecipe(palette, draw, settle, wanted, true));
    }

    public Map<String, Type> context(boolean open, Choices choices) {
        return open ? new RandomTypes(palette, choices).context() : Map.of();
    }

    public boolean write(TypedSpine spine, Choices choices) {
        return new TypedWriter(palette, choices, spine, room(0, choices), palette.maxDepth()).write(null);
    }

    /** The larger of two draws, as a term must have some length to be of interest. */
    private int room(int least, Choices choices) {
        int bound = palette.maxSize() - least + 1;
        return least + Math.max(choices.below(bound), choices.below(bound));
    }

    static TermDraft draft(Map<String, Type> context, List<TypedSpine> spines) {
        return new TermDraft(
                context,
                spines.stream().map(TypedSpine::actions).toList(),
                spines.stream().<Type>map(TypedSpine::type).toList(),
                List.of());
    }

    /** Expands the types by the frames that make each one's outputs the next one's inputs, if there are such. */
    private static Optional<TermDraft> align(TermDraft draft) {
        List<Arrow> aligned = new ArrayList<>();
        for (Type type : draft.types()) {
            Arrow next = (Arrow) type;
            if (!aligned.isEmpty()) {
                MemoryType reached = aligned.get(aligned.size() - 1).outputs();
                MemoryType lacking = beneath(next.inputs(), reached);
                aligned.replaceAll(earlier -> earlier.expand(lacking));
                next = next.expand(beneath(reached, next.inputs()));
                if (!next.inputs().equals(lacking.concat(reached))) {
                    return Optional.empty();
                }
            }
            aligned.add(next);
        }
        return Optional.of(draft.withTypes(List.copyOf(aligned)));
    }

    /** What is left of a memory type without as many entries as another has. */
    private static MemoryType beneath(MemoryType memory, MemoryType top) {
        return memory.stacks()
                .foldLeft(
                        MemoryType.empty(),
                        (rest, stack) -> rest.pushAll(
                                stack._1(),
                                stack._2().dropRight(top.stack(stack._1()).size())));
    }
}
