package dev.fmc.measure.domain;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.measure.cost.Cost;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Applies elements to inputs, for one operation on one thread. */
public final class ElementEvaluator {
    /** Covers an element, its memo and its image, or else the calls that wait for it. */
    static final int APPLICATION_COST = 44;

    final Budget budget;
    /** The inputs of the terms being interpreted, each term's above its caller's. */
    final Stacks<Element> stacks = new Stacks<>();
    /** The owner of the elements that are made here. Each holds its own memo, which is then collected with it. */
    final Object token = new Object();
    /** Any other element may be shared between threads, and is left untouched. */
    private final IdentityHashMap<Element, Memo> foreign = new IdentityHashMap<>();
    /** The applications that wait for another. */
    private long pending;

    public ElementEvaluator(Budget budget) {
        this.budget = budget;
    }

    /** ⌊f⌋, the cost of f(0). One that is known takes constant time, however wide the type. */
    public Rec<Cost> collapse(Element element, Arrow type) {
        if (element == Element.LEAST) {
            return Rec.done(Cost.ZERO);
        }
        Image known = memo(element).recall(List.of());
        return known != null
                ? Rec.done(known.cost())
                : apply(element, type, least(type.inputs())).map(Image::cost);
    }

    public Rec<Image> apply(Element element, Arrow type, List<Element> inputs) {
        if (element == Element.LEAST) {
            // It belongs to every type, so a memo would mix them up.
            return element.mapping.apply(this, type, inputs);
        }
        Memo memo = memo(element);
        Image known = memo.recall(inputs);
        if (known != null) {
            return Rec.done(known);
        }
        budget.spend(APPLICATION_COST + inputs.size());
        budget.checkSize(++pending);
        return Rec.defer(() -> element.mapping.apply(this, type, inputs)).map(image -> {
            pending--;
            return memo.remember(inputs, image);
        });
    }

    List<Element> least(MemoryType type) {
        int count = 0;
        for (Location location : type.locations()) {
            count += type.stack(location).size();
        }
        budget.spend(2L * count);
        return count == 0 ? List.of() : Collections.nCopies(count, Element.LEAST);
    }

    Image max(Image left, Image right) {
        budget.spend(12L * left.outputs().size());
        return new Image(
                left.cost().max(right.cost(), budget),
                IntStream.range(0, left.outputs().size())
                        .mapToObj(i -> left.outputs().get(i).max(right.outputs().get(i), token))
                        .toList());
    }

    private Memo memo(Element element) {
        if (element.owner != token) {
            return foreign.computeIfAbsent(element, key -> new Memo());
        } else if (element.memo == null) {
            element.memo = new Memo();
        }
        return element.memo;
    }
}
