package dev.fmc.laws.drafts;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Replaces a type or a location by a simpler one throughout a draft, so that its uses stay in agreement. */
record Renaming(SamplePalette palette, Map<Type, Type> types, UnaryOperator<Location> locations) {
    static Stream<TermDraft> of(SamplePalette palette, TermDraft draft) {
        Set<Type> used = new LinkedHashSet<>();
        draft.forEachType(type -> collect(type, used));
        draft.types().forEach(type -> collect(type, used));
        Stream<Renaming> ofTypes = used.stream()
                .flatMap(type -> simpler(palette, type)
                        .map(other -> new Renaming(palette, Map.of(type, other), UnaryOperator.identity())));
        List<Location> all = palette.locations();
        Stream<Renaming> ofLocations = Lists.indices(all)
                .flatMap(i -> all.subList(0, i).stream()
                        .flatMap(to -> Stream.of(merge(all.get(i), to), swap(all.get(i), to))))
                .map(change -> new Renaming(palette, Map.of(), change));
        return Stream.concat(ofTypes, ofLocations).map(renaming -> renaming.apply(draft));
    }

    private static UnaryOperator<Location> merge(Location from, Location to) {
        return location -> location.equals(from) ? to : location;
    }

    private static UnaryOperator<Location> swap(Location one, Location other) {
        return location -> location.equals(other) ? one : merge(one, other).apply(location);
    }

    private static void collect(Type type, Set<Type> found) {
        if (found.add(type) && type instanceof Arrow arrow) {
            arrow.inputs().entries().appendAll(arrow.outputs().entries()).forEach(entry -> collect(entry, found));
        }
    }

    private static Stream<Type> simpler(SamplePalette palette, Type type) {
        Stream<Type> least = Stream.concat(palette.baseTypes().stream().limit(1), Stream.of(Arrow.empty()));
        if (!(type instanceof Arrow arrow)) {
            return least.filter(other -> !other.equals(type));
        }
        return Stream.of(
                        least,
                        arrow.inputs().entries().toJavaStream(),
                        arrow.outputs().entries().toJavaStream(),
                        shorter(arrow.inputs()).<Type>map(inputs -> Arrow.of(inputs, arrow.outputs())),
                        shorter(arrow.outputs()).<Type>map(outputs -> Arrow.of(arrow.inputs(), outputs)))
                .flatMap(Function.identity())
                .filter(other -> !other.equals(type))
                .distinct();
    }

    private static Stream<MemoryType> shorter(MemoryType memory) {
        return memory.stacks()
                .toJavaStream()
                .flatMap(stack -> Lists.indices(stack._2().asJava())
                        .map(i -> memory.stacks()
                                .put(stack._1(), stack._2().removeAt(i))
                                .foldLeft(MemoryType.empty(), (result, rest) -> result.pushAll(rest._1(), rest._2()))));
    }

    private TermDraft apply(TermDraft draft) {
        Map<String, Type> context = new LinkedHashMap<>(draft.context());
        context.replaceAll((name, type) -> apply(type));
        return draft.withContext(context)
                .withTypes(draft.types().stream().map(this::applyWithin).toList())
                .withParts(draft.parts().stream()
                        .map(part -> ActionLists.map(part, this::apply))
                        .toList());
    }

    private Action apply(Action action) {
        return switch (action.kind()) {
            case PUSH -> new Push(locations.apply(((Push) action).location()), ((Push) action).argument());
            case POP -> {
                Pop pop = (Pop) action;
                Type annotation = pop.annotation() == null ? null : apply(pop.annotation());
                yield new Pop(locations.apply(pop.location()), pop.variable(), annotation);
            }
            case PRIMITIVE ->
                ((Primitive) action).constant() instanceof Literal literal ? new Primitive(apply(literal)) : action;
            case CALL -> action;
        };
    }

    private Literal apply(Literal literal) {
        List<Literal> pool = types.containsKey(literal.type()) ? palette.literalsOf(apply(literal.type())) : List.of();
        int index = Math.max(0, palette.literalsOf(literal.type()).indexOf(literal));
        return pool.isEmpty() ? literal : pool.get(index % pool.size());
    }

    private Type apply(Type type) {
        Type replacement = types.get(type);
        return replacement != null ? replacement : applyWithin(type);
    }

    private Type applyWithin(Type type) {
        return type instanceof Arrow arrow ? Arrow.of(apply(arrow.inputs()), apply(arrow.outputs())) : type;
    }

    private MemoryType apply(MemoryType memory) {
        return memory.stacks()
                .foldLeft(
                        MemoryType.empty(),
                        (result, stack) -> result.pushAll(
                                locations.apply(stack._1()), stack._2().map(this::apply)));
    }
}
