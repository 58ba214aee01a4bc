package dev.fmc.laws.writing;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TermDraft;
import io.vavr.collection.Iterator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every term of a palette, lazily and the smallest first. Binders are named by their level, so no two terms
 * are α-equivalent. The recursion is on the size reached, and the number of terms is exponential in it.
 */
public final class Enumeration {
    private final SamplePalette palette;
    private final List<@Nullable Type> annotations;
    private final boolean open;

    /** The constants, and the free variables. */
    private final List<Action> atoms = new ArrayList<>();

    private final Map<List<Integer>, Double> counts = new HashMap<>();

    private Enumeration(SamplePalette palette, List<@Nullable Type> annotations, boolean open) {
        this.open = open;
        this.palette = palette;
        this.annotations = annotations;
        palette.baseTypes()
                .forEach(type -> palette.literalsOf(type).forEach(literal -> atoms.add(new Primitive(literal))));
        palette.operators().forEach(operator -> atoms.add(new Primitive(operator)));
        palette.names().stream().filter(name -> open).forEach(name -> atoms.add(new Call(name)));
    }

    /** The terms without annotations. */
    public static Iterator<TermDraft> untyped(SamplePalette palette, boolean open) {
        return new Enumeration(palette, Collections.singletonList(null), open).all();
    }

    /** How many of those there are at most; or, once that is plain, some number above {@code most}. */
    public static double countUntyped(SamplePalette palette, boolean open, long most) {
        Enumeration enumeration = new Enumeration(palette, Collections.singletonList(null), open);
        double count = 0;
        for (int size = 0; size <= palette.maxSize() && count <= most; size++) {
            count += enumeration.count(size, 0, palette.maxDepth());
        }
        return count;
    }

    /** The terms whose binders are annotated with these types, and that have an arrow type, each at its least. */
    public static Iterator<TermDraft> typed(SamplePalette palette, List<Type> annotations) {
        return new Enumeration(palette, new ArrayList<>(annotations), false)
                .all()
                .flatMap(draft -> draft
                        .annotated(false)
                        .filter(typed -> typed.parts().equals(draft.parts()))
                        .filter(typed -> typed.types().get(0) instanceof Arrow)
                        .stream()
                        .toList());
    }

    private Iterator<TermDraft> all() {
        return Iterator.rangeClosed(0, palette.maxSize())
                .flatMap(size -> terms(size, 0, palette.maxDepth()))
                .filter(palette::admits)
                .map(term -> new TermDraft(Map.of(), List.of(term), List.of(), List.of()));
    }

    /** The terms of exactly this size, under so many binders. */
    private Iterator<List<Action>> terms(int size, int binders, int depth) {
        if (size == 0) {
            return Iterator.<List<Action>>of(List.<Action>of());
        }
        Iterator<Action> heads = Iterator.range(0, binders)
                .<Action>map(level -> new Call(name(level)))
                .concat(atoms.iterator())
                .filter(head -> size == 1 || !palette.polyLambda());
        Iterator<Action> pops = Iterator.ofAll(palette.locations())
                .flatMap(at -> Iterator.ofAll(annotations).map(type -> new Pop(at, name(binders), type)));
        Iterator<Action> pushes = Iterator.range(0, depth > 0 ? size : 0)
                .flatMap(inner -> terms(inner, binders, depth - 1))
                .flatMap(argument -> Iterator.ofAll(palette.locations()).map(at -> new Push(at, argument)));
        return heads.concat(pops)
                .concat(pushes)
                .flatMap(first -> terms(
                                size - ActionLists.size(List.of(first)),
                                first instanceof Pop ? binders + 1 : binders,
                                depth)
                        .map(rest -> Lists.concat(List.of(first), rest)));
    }

    /** The length of {@link #terms}. */
    private double count(int size, int binders, int depth) {
        Double known = size == 0 ? Double.valueOf(1) : counts.get(List.of(size, binders, depth));
        if (known != null) {
            return known;
        }
        int heads = size == 1 || !palette.polyLambda() ? binders + atoms.size() : 0;
        double onEachLocation = count(size - 1, binders + 1, depth);
        for (int inner = 0; inner < size && depth > 0; inner++) {
            onEachLocation += count(inner, binders, depth - 1) * count(size - 1 - inner, binders, depth);
        }
        double count =
                heads * count(size - 1, binders, depth) + palette.locations().size() * onEachLocation;
        counts.put(List.of(size, binders, depth), count);
        return count;
    }

    private String name(int level) {
        return !open && level < SamplePalette.NAMES.size() ? SamplePalette.NAMES.get(level) : "v" + level;
    }
}
