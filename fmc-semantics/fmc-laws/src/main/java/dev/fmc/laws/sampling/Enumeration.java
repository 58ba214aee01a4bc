package dev.fmc.laws.sampling;

import dev.fmc.core.Arrow;
import dev.fmc.core.Constant;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.sampling.Action.Call;
import dev.fmc.laws.sampling.Action.Pop;
import dev.fmc.laws.sampling.Action.Primitive;
import dev.fmc.laws.sampling.Action.Push;
import io.vavr.collection.Iterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every closed term of a palette, lazily and the smallest first. Binders are named by their level, so no two terms
 * are α-equivalent. The recursion is on the size reached, and the number of terms is exponential in it.
 */
public final class Enumeration {
    private final Palette palette;
    private final List<@Nullable Type> annotations;
    private final List<Constant> constants = new ArrayList<>();

    private Enumeration(Palette palette, List<@Nullable Type> annotations) {
        this.palette = palette;
        this.annotations = annotations;
        palette.baseTypes().forEach(type -> constants.addAll(palette.literalsOf(type)));
        constants.addAll(palette.operators());
    }

    /** The terms without annotations. */
    public static Iterator<Draft> untyped(Palette palette) {
        return new Enumeration(palette, Collections.singletonList(null)).all();
    }

    /** The terms whose binders are annotated with these types, and that have an arrow type, each at its least. */
    public static Iterator<Draft> typed(Palette palette, List<Type> annotations) {
        return new Enumeration(palette, new ArrayList<>(annotations))
                .all()
                .flatMap(draft -> DraftRecipe.annotate(draft, false)
                        .filter(typed -> typed.parts().equals(draft.parts()))
                        .filter(typed -> typed.types().get(0) instanceof Arrow)
                        .stream()
                        .toList());
    }

    private Iterator<Draft> all() {
        return Iterator.rangeClosed(0, palette.maxSize())
                .flatMap(size -> terms(size, 0, palette.maxDepth()))
                .filter(palette::admits)
                .map(term -> new Draft(Map.of(), List.of(term), List.of(), List.of()));
    }

    /** The terms of exactly this size, under so many binders. */
    private Iterator<List<Action>> terms(int size, int binders, int depth) {
        if (size == 0) {
            return Iterator.<List<Action>>of(List.<Action>of());
        }
        Iterator<Action> heads = Iterator.range(0, binders)
                .<Action>map(level -> new Call(name(level)))
                .concat(Iterator.ofAll(constants).map(Primitive::new))
                .filter(head -> size == 1 || !palette.polyLambda());
        Iterator<Action> pops = Iterator.ofAll(palette.locations())
                .flatMap(at -> Iterator.ofAll(annotations).map(type -> new Pop(at, name(binders), type)));
        Iterator<Action> pushes = Iterator.range(0, depth > 0 ? size : 0)
                .flatMap(inner -> terms(inner, binders, depth - 1))
                .flatMap(argument -> Iterator.ofAll(palette.locations()).map(at -> new Push(at, argument)));
        return heads.concat(pops)
                .concat(pushes)
                .flatMap(first -> terms(
                                size - Actions.size(List.of(first)),
                                first instanceof Pop ? binders + 1 : binders,
                                depth)
                        .map(rest -> Lists.concat(List.of(first), rest)));
    }

    private static String name(int level) {
        return level < Palette.NAMES.size() ? Palette.NAMES.get(level) : "v" + level;
    }
}
