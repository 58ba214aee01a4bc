package dev.fmc.measure.domain;

import dev.fmc.core.Arrow;
import dev.fmc.core.collections.Rec;
import dev.fmc.measure.cost.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of the domain of a type. It does not hold the type: whoever applies it knows that. */
public final class Element {
    /** The least element of every domain, and so the one point of a base type. */
    public static final Element LEAST = new Element(
            null, (evaluator, type, inputs) -> Rec.done(new Image(Cost.ZERO, evaluator.least(type.outputs()))));

    /** An element outlives the evaluator that made it, so its mapping uses only the one that it is given. */
    interface Mapping {
        Rec<Image> apply(ElementEvaluator evaluator, Arrow type, List<Element> inputs);
    }

    /** The token of the evaluator that made this element. No other touches {@link #memo}. */
    final @Nullable Object owner;

    final Mapping mapping;

    @Nullable
    Memo memo;

    Element(@Nullable Object owner, Mapping mapping) {
        this.owner = owner;
        this.mapping = mapping;
    }

    /** The same result on every input. */
    public static Element constant(Image result) {
        return new Element(null, (evaluator, type, inputs) -> Rec.done(result));
    }

    /** This element, with more cost on every input. */
    public Element plus(Cost extra) {
        return new Element(
                null,
                (evaluator, type, inputs) -> evaluator
                        .apply(this, type, inputs)
                        .map(image -> new Image(image.cost().plus(extra, evaluator.budget), image.outputs())));
    }

    /** The pointwise maximum. */
    public Element max(Element other, @Nullable Object owner) {
        if (this == other || other == LEAST) {
            return this;
        } else if (this == LEAST) {
            return other;
        }
        return new Element(
                owner,
                (evaluator, type, inputs) -> evaluator
                        .apply(this, type, inputs)
                        .flatMap(
                                left -> evaluator.apply(other, type, inputs).map(right -> evaluator.max(left, right))));
    }
}
