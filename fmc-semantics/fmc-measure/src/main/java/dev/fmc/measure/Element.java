package dev.fmc.measure;

import dev.fmc.core.collections.Bindings;
import dev.fmc.types.Derivation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An element of the domain of a type. It does not hold the type: whoever applies it knows that. */
abstract sealed class Element {
    /** The least element of every domain, and so the one point of a base type. */
    static final Element LEAST = new Least();

    static final Element[] NONE = {};

    /** The {@link Memos} of the evaluation that made this element, as a token. No other touches {@link #memo}. */
    final @Nullable Object owner;

    Memos.@Nullable Memo memo;

    private Element(@Nullable Object owner) {
        this.owner = owner;
    }

    static Element[] least(int count) {
        Element[] elements = count == 0 ? NONE : new Element[count];
        Arrays.fill(elements, LEAST);
        return elements;
    }

    /** The pointwise maximum. */
    static Element max(Element left, Element right, @Nullable Object owner) {
        if (left == right || right == LEAST) {
            return left;
        }
        return left == LEAST ? right : new Max(left, right, owner);
    }

    private static final class Least extends Element {
        Least() {
            super(null);
        }
    }

    /** ⟦M⟧v. */
    static final class Closure extends Element {
        final Derivation body;
        final Bindings<Element> bound;
        final Setting setting;

        Closure(Derivation body, Bindings<Element> bound, Setting setting, @Nullable Object owner) {
            super(owner);
            this.body = body;
            this.bound = bound;
            this.setting = setting;
        }
    }

    static final class Max extends Element {
        final Element left;
        final Element right;

        private Max(Element left, Element right, @Nullable Object owner) {
            super(owner);
            this.left = left;
            this.right = right;
        }
    }

    /** Another element, with more cost on every input. */
    static final class Raised extends Element {
        final Element lower;
        final Cost extra;

        Raised(Element lower, Cost extra) {
            super(null);
            this.lower = lower;
            this.extra = extra;
        }
    }

    /** The same result on every input. */
    static final class Constant extends Element {
        final Image result;

        Constant(Image result) {
            super(null);
            this.result = result;
        }
    }

    /** The pseudo-random element of {@link Sampling}, which grows with {@code floor}. */
    static final class Sample extends Element {
        final long seed;
        final Cost floor;
        /** How many arrows deep it looks into its inputs. */
        final int sight;

        Sample(long seed, Cost floor, int sight, @Nullable Object owner) {
            super(owner);
            this.seed = seed;
            this.floor = floor;
            this.sight = sight;
        }
    }
}
