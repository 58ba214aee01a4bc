package dev.fmc.ccc.symbolic;

import dev.fmc.core.Constant;
import dev.fmc.core.Operator;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.traversal.TypedClosure;
import org.jspecify.annotations.Nullable;

/**
 * One factor of a λ-term, evaluated. All but a closure are neutral: they cannot be run, only passed around.
 *
 * <p>{@code equals} takes constant time, and implies βη-equality. It does not see locations, as the λ-calculus does not.
 */
public sealed interface SymbolicValue {
    TypeShape type();

    /** No variable in this value has a greater level, so the next level is fresh for it. */
    int level();

    /** A parameter of a function that is being looked into, or at level 0 an input of the whole term. */
    record Variable(int level, int index, TypeShape type) implements SymbolicValue {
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

    /**
     * A constant. Equal literals are one object here, and each type of {@code if} makes another constant. A host's
     * operators are the same only if their functions are too, so that a call of one never stands for a call of another.
     */
    record Const(Constant constant, TypeShape type) implements SymbolicValue {
        @Override
        public int level() {
            return 0;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // A literal may be huge.
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Const that && type.gathered().equals(that.type.gathered()))) {
                return false;
            }
            return (constant instanceof Operator a && that.constant instanceof Operator b)
                    ? a.equals(b) && a.function().equals(b.function())
                    : constant == that.constant;
        }

        @Override
        public int hashCode() {
            return constant instanceof Operator operator
                    ? Sizes.mix(operator.hashCode(), operator.function().hashCode())
                    : System.identityHashCode(constant);
        }
    }

    /** One output of a call that was not run. */
    record Output(Call call, int index, TypeShape type) implements SymbolicValue {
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

    /** A pushed term, with its valuation. */
    final class Closure extends Anchor implements SymbolicValue {
        final TypedClosure<SymbolicValue> body;
        private final TypeShape type;
        private final int level;
        /** The next value towards the root of this one's class in a {@link SymbolicComparison}. */
        @Nullable
        SymbolicValue parent;

        Closure(TypedClosure<SymbolicValue> body, int level, TypeShape type) {
            this.body = body;
            this.type = type;
            this.level = level;
        }

        public Node body() {
            return body.node();
        }

        @Override
        public TypeShape type() {
            return type;
        }

        @Override
        public int level() {
            return level;
        }
    }
}
