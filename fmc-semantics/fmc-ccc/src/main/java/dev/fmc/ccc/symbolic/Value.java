package dev.fmc.ccc.symbolic;

import dev.fmc.core.Constant;
import dev.fmc.core.collections.Bindings;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * One factor of a λ-term, evaluated. All but a closure are neutral: they cannot be run, only passed around.
 *
 * <p>{@code equals} takes constant time, and implies βη-equality. It does not see locations, as the λ-calculus does not.
 */
public sealed interface Value {
    Shape type();

    /** No variable in this value has a greater level, so the next level is fresh for it. */
    int level();

    /** A parameter of a function that is being looked into, or at level 0 an input of the whole term. */
    record Variable(int level, int index, Shape type) implements Value {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Variable that
                    && level == that.level
                    && index == that.index
                    && type.gathered().equals(that.type.gathered());
        }

        @Override
        public int hashCode() {
            return Sizes.mix(Sizes.mix(level, index), type.gathered().hashCode());
        }
    }

    /** A constant from {@link Constants}, so that equal ones are identical. Each type of {@code if} makes another. */
    record Const(Constant constant, Shape type) implements Value {
        @Override
        public int level() {
            return 0;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // A literal may be huge.
        public boolean equals(@Nullable Object other) {
            return other instanceof Const that
                    && constant == that.constant
                    && type.gathered().equals(that.type.gathered());
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(constant);
        }
    }

    /** One output of a call that was not run. */
    record Output(Call call, int index, Shape type) implements Value {
        @Override
        public int level() {
            return call.level;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Output that && call.equals(that.call) && index == that.index;
        }

        @Override
        public int hashCode() {
            return Sizes.mix(call.hashCode(), index);
        }
    }

    /** A pushed term, with its valuation, at the type at which it was consumed. */
    final class Closure extends Anchor implements Value {
        private final Node body;
        private final Shape type;
        private final Bindings<Value> values;
        private final int level;
        /** The next value towards the root of this one's class in a {@link Conversion}. */
        @Nullable
        Value parent;

        Closure(Node body, Valuation valuation, Shape type) {
            Valuation kept = body.reach() == 0 ? Valuation.EMPTY : valuation;
            this.body = body;
            this.type = type;
            this.values = kept.values();
            this.level = kept.level();
        }

        Valuation valuation() {
            return new Valuation(values, level);
        }

        public Node body() {
            return body;
        }

        @Override
        public Shape type() {
            return type;
        }

        @Override
        public int level() {
            return level;
        }
    }
}
