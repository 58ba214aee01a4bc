package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.dsl.choices.Tape;
import dev.fmc.laws.sampling.Action.Call;
import dev.fmc.laws.sampling.Action.Pop;
import dev.fmc.laws.sampling.Action.Primitive;
import dev.fmc.laws.sampling.Action.Push;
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
public record Draft(Map<String, Type> context, List<List<Action>> parts, List<Type> types, List<Integer> numbers) {
    /** A part, as a term. */
    public Term term(int index) {
        return Actions.toTerm(parts.get(index));
    }

    Draft withContext(Map<String, Type> other) {
        return new Draft(other, parts, types, numbers);
    }

    Draft withParts(List<List<Action>> other) {
        return new Draft(context, other, types, numbers);
    }

    Draft withTypes(List<Type> other) {
        return new Draft(context, parts, other, numbers);
    }

    Draft withNumbers(List<Integer> other) {
        return new Draft(context, parts, types, other);
    }

    /** Visits the types in the context and in annotations. */
    void forEachType(Consumer<Type> visitor) {
        context.values().forEach(visitor);
        parts.forEach(part -> Actions.forEach(part, action -> {
            if (action instanceof Pop pop && pop.annotation() != null) {
                visitor.accept(pop.annotation());
            }
        }));
    }

    /** Drafts one edit away, the boldest first. */
    Stream<Draft> edits(Palette palette) {
        return Stream.<Supplier<Stream<Draft>>>of(
                        () -> Lists.varyOne(numbers, Tape::lower).map(this::withNumbers),
                        () -> Lists.varyOne(parts, new Edits(palette)::of).map(this::withParts),
                        () -> context.keySet().stream().map(this::without),
                        () -> Lists.indices(parts).flatMap(i -> opened(i).stream()),
                        () -> Renaming.of(palette, this))
                .flatMap(Supplier::get);
    }

    private Draft without(String variable) {
        Map<String, Type> rest = new LinkedHashMap<>(context);
        rest.remove(variable);
        return withContext(rest);
    }

    /** Moves the first pop of a part into the context. */
    private Optional<Draft> opened(int index) {
        List<Action> part = parts.get(index);
        if (part.isEmpty() || !(part.get(0) instanceof Pop pop) || pop.annotation() == null) {
            return Optional.empty();
        }
        Map<String, Type> more = new LinkedHashMap<>(context);
        more.put(pop.variable(), pop.annotation());
        return Optional.of(withContext(more).withParts(Lists.with(parts, index, Lists.without(part, 0))));
    }

    /** Actions count most, then the sizes of types, then how late in the palette each ingredient stands. */
    ShrinkingDistance distance(Palette palette) {
        long[] weight = {0, 0, numbers.stream().mapToLong(number -> number).sum()};
        forEachType(type -> {
            weight[1] += type.size();
            weight[2] += rank(palette, type);
        });
        types.forEach(type -> weight[2] += rank(palette, type));
        parts.forEach(part -> Actions.forEach(part, action -> {
            weight[0]++;
            weight[2] += rank(palette, action);
        }));
        return ShrinkingDistance.of(weight);
    }

    private static long rank(Palette palette, Action action) {
        if (action instanceof Primitive primitive) {
            return primitive.constant() instanceof Literal literal
                    ? 1 + palette.literalsOf(literal.type()).indexOf(literal) + rank(palette, literal.type())
                    : 1 + palette.operators().indexOf(primitive.constant());
        } else if (action instanceof Call) {
            // Above the first literals, so that a variable gives way to one and its binder can go.
            return 3L + palette.baseTypes().size();
        }
        return 1L
                + palette.locations()
                        .indexOf(action instanceof Push push ? push.location() : ((Pop) action).location());
    }

    private static long rank(Palette palette, Type type) {
        return type instanceof Arrow arrow
                ? 1 + palette.baseTypes().size() + rank(palette, arrow.inputs()) + rank(palette, arrow.outputs())
                : 1 + palette.baseTypes().indexOf(type);
    }

    private static long rank(Palette palette, MemoryType memory) {
        long[] rank = {0};
        memory.stacks()
                .forEach((location, stack) -> stack.forEach(
                        entry -> rank[0] += 1 + palette.locations().indexOf(location) + rank(palette, entry)));
        return rank[0];
    }
}
