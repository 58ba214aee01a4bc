package dev.fmc.measure;

import dev.fmc.core.Arrow;
import dev.fmc.core.MemoryType;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.metering.Budget;

/** Applies elements to inputs, for one operation on one thread. */
final class Evaluation {
    /** Covers an element, its memo and its image, or else the calls that wait for it. */
    static final int APPLICATION_COST = 44;

    final Budget budget;
    final Memos memos = new Memos();
    final Sampling sampling;
    private final Interpretation interpretation;
    /** The applications that wait for another. */
    private long pending;

    Evaluation(Budget budget) {
        this.budget = budget;
        this.sampling = new Sampling(this);
        this.interpretation = new Interpretation(this);
    }

    /** ⌊f⌋, the cost of f(0). One that is known takes constant time, however wide the type. */
    Rec<Cost> collapse(Element element, Arrow type) {
        if (element == Element.LEAST) {
            return Rec.done(Cost.ZERO);
        }
        Image known = memos.of(element).recall(Element.NONE);
        return known != null
                ? Rec.done(known.cost)
                : apply(element, type, least(type.inputs())).map(image -> image.cost);
    }

    Rec<Image> apply(Element element, Arrow type, Element[] inputs) {
        if (element == Element.LEAST) {
            return Rec.done(new Image(Cost.ZERO, least(type.outputs())));
        }
        Memos.Memo memo = memos.of(element);
        Image known = memo.recall(inputs);
        if (known != null) {
            return Rec.done(known);
        }
        budget.spend(APPLICATION_COST + inputs.length);
        budget.checkSize(++pending);
        return Rec.defer(() -> compute(element, type, inputs)).map(image -> {
            pending--;
            return memo.remember(inputs, image);
        });
    }

    Element[] least(MemoryType type) {
        return Element.least(ElementStacks.count(type, budget));
    }

    private Rec<Image> compute(Element element, Arrow type, Element[] inputs) {
        if (element instanceof Element.Closure closure) {
            return interpretation.apply(closure, type, inputs);
        } else if (element instanceof Element.Max max) {
            return apply(max.left, type, inputs)
                    .flatMap(left -> apply(max.right, type, inputs).map(right -> max(left, right)));
        } else if (element instanceof Element.Raised raised) {
            return apply(raised.lower, type, inputs)
                    .map(image -> new Image(image.cost.plus(raised.extra, budget), image.outputs));
        } else if (element instanceof Element.Sample sample) {
            return sampling.apply(sample, type, inputs);
        }
        return Rec.done(((Element.Constant) element).result);
    }

    private Image max(Image left, Image right) {
        budget.spend(10L * left.outputs.length);
        Element[] outputs = new Element[left.outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = Element.max(left.outputs[i], right.outputs[i], memos.token);
        }
        return new Image(left.cost.max(right.cost, budget), outputs);
    }
}
