package dev.fmc.laws.drafts;

import dev.fmc.core.Arrow;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.dsl.choices.Tape;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ShrinkingDistance;

/**
 * What a sample is made from: terms in one context, and numbers that say what to do with them.
 *
 * @param types of the parts, if they are typed; stale after an edit, until the draft is settled
 */
public record TermDraft(Map<String, Type> context, List<List<Action>> parts, List<Type> types, List<Integer> numbers) {
    /** A part, as a term. */
    public Term term(int index) {
        return ActionLists.toTerm(parts.get(index));
    }

    TermDraft withContext(Map<String, Type> other) {
        return new TermDraft(other, parts, types, numbers);
    }

    public TermDraft withParts(List<List<Action>> other) {
        return new TermDraft(context, other, types, numbers);
    }

    public TermDraft withTypes(List<Type> other) {
        return new TermDraft(context, parts, other, numbers);
    }

    public TermDraft withNumbers(List<Integer> other) {
        return new TermDraft(context, parts, types, other);
    }

    /** Visits the types in the context and in annotations. */
    void forEachType(Consumer<Type> visitor) {
        context.values().forEach(visitor);
        parts.forEach(part -> ActionLists.forEach(part, action -> {
            if (action instanceof Pop pop && pop.annotation() != null) {
                visitor.accept(pop.annotation());
            }
        }));
    }

    /** This draft with a type for each part, if all have one: the least, or else one near the type that it had. */
    public Optional<TermDraft> annotated(boolean tighten) {
        List<List<Action>> parts = new ArrayList<>();
        List<Type> types = new ArrayList<>();
        for (List<Action> part : this.parts) {
            Optional<Annotator.Annotated> annotated = Annotator.annotate(part, context, tighten);
            if (annotated.isEmpty()) {
                return Optional.empty();
            }
            parts.add(annotated.get().actions());
            EntryTypes shape = annotated.get().shape();
            types.add(tighten || this.types.isEmpty() ? shape.least() : shape.near(this.types.get(types.size())));
        }
        return Optional.of(withParts(parts).withTypes(types));
    }

    /**
     * With a frame on each output of its one part that can have one. A pass must keep such a type too, and η does not.
     */
    public Optional<TermDraft> framed(MemoryType frame) {
        Arrow type = (Arrow) types.get(0);
        MemoryType wider = TypeStacks.type(
                TypeStacks.of(type.outputs()), output -> output instanceof Arrow arrow ? arrow.expand(frame) : output);
        return withTypes(List.of(Arrow.of(type.inputs(), wider))).annotated(false);
    }

    /** With the least types that its annotations allow. */
    public Optional<TermDraft> unframed() {
        return withTypes(List.of()).annotated(false);
    }

    /** Drafts one edit away, the boldest first. */
    public Stream<TermDraft> edits(SamplePalette palette) {
        return Stream.<Supplier<Stream<TermDraft>>>of(
                        () -> Lists.varyOne(numbers, Tape::lower).map(this::withNumbers),
                        () -> Lists.varyOne(parts, new Edits(palette)::of).map(this::withParts),
                        () -> context.keySet().stream().map(this::without),
                        () -> Lists.indices(parts).flatMap(i -> opened(i).stream()),
                        () -> Renaming.of(palette, this))
                .flatMap(Supplier::get);
    }

    private TermDraft without(String variable) {
        Map<String, Type> rest = new LinkedHashMap<>(context);
        rest.remove(variable);
        return withContext(rest);
    }

    /** Moves the first pop of a part into the context. */
    private Optional<TermDraft> opened(int index) {
        List<Action> part = parts.get(index);
        if (part.isEmpty() || !(part.get(0) instanceof Pop pop) || pop.annotation() == null) {
            return Optional.empty();
        }
        Map<String, Type> more = new LinkedHashMap<>(context);
        more.put(pop.variable(), pop.annotation());
        return Optional.of(withContext(more).withParts(Lists.with(parts, index, Lists.without(part, 0))));
    }

    /**
     * Actions count most, then the sizes of types, then how late in the palette each ingredient stands. Last comes
     * their order, so that seeds tend to agree on a counterexample.
     */
    public ShrinkingDistance distance(SamplePalette palette) {
        long[] weight = {0, 0, numbers.stream().mapToLong(number -> number).sum(), 0};
        forEachType(type -> {
            weight[1] += type.size();
            weight[2] += rank(palette, type);
        });
        types.forEach(type -> weight[2] += rank(palette, type));
        parts.forEach(part -> ActionLists.forEach(part, action -> {
            weight[0]++;
            long rank = rank(palette, action);
            weight[2] += rank;
            weight[3] += weight[0] * rank;
        }));
        return ShrinkingDistance.of(weight);
    }

    private static long rank(SamplePalette palette, Action action) {
        return switch (action.kind()) {
            case PRIMITIVE -> {
                Constant constant = ((Primitive) action).constant();
                yield constant instanceof Literal literal
                        ? 1 + palette.literalsOf(literal.type()).indexOf(literal) + rank(palette, literal.type())
                        : 1 + palette.operators().indexOf(constant);
            }
            // Above the first literals, so that a variable gives way to one and its binder can go.
            case CALL -> 3L + palette.baseTypes().size();
            case PUSH -> 1L + palette.locations().indexOf(((Push) action).location());
            case POP -> 1L + palette.locations().indexOf(((Pop) action).location());
        };
    }

    private static long rank(SamplePalette palette, Type type) {
        return type instanceof Arrow arrow
                ? 1 + palette.baseTypes().size() + rank(palette, arrow.inputs()) + rank(palette, arrow.outputs())
                : 1 + palette.baseTypes().indexOf(type);
    }

    private static long rank(SamplePalette palette, MemoryType memory) {
        long[] rank = {0};
        memory.stacks()
                .forEach((location, stack) -> stack.forEach(
                        entry -> rank[0] += 1 + palette.locations().indexOf(location) + rank(palette, entry)));
        return rank[0];
    }
}
