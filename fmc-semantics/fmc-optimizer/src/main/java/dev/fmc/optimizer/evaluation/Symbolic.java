package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Origin;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Temporary;
import dev.fmc.optimizer.planning.Original;
import dev.fmc.types.traversal.TypedClosure;
import org.jspecify.annotations.Nullable;

/** What the evaluator holds for an entry of a stack or a variable. */
sealed interface Symbolic {
    enum Kind {
        RESIDUAL,
        DEFINED,
        SUSPENSION,
        SELECTION
    }

    Kind kind();

    Type type();

    /** The temporary, if this is one. */
    default @Nullable Temporary temporary() {
        return this instanceof Residual residual && residual.operand() instanceof Temporary value ? value : null;
    }

    /** The literal, if this is one. */
    default @Nullable Literal literal() {
        return this instanceof Residual residual && residual.operand() instanceof Operand.Immediate immediate
                ? immediate.literal()
                : null;
    }

    /** The first name that the source gave it, if that is known. */
    default @Nullable String name() {
        Temporary value = temporary();
        return value != null ? value.name() : this instanceof Latent function ? function.name : null;
    }

    /** Whether this still lies where the run put it. */
    default boolean isResident() {
        Temporary value = temporary();
        return value != null && value.isResident();
    }

    /** Equal for values that are surely the same, wherever they were written. */
    default Object identity() {
        return switch (kind()) {
            case RESIDUAL -> {
                Operand operand = ((Residual) this).operand();
                yield switch (operand.kind()) {
                    case TEMPORARY, REGION -> operand;
                    case IMMEDIATE -> ((Operand.Immediate) operand).literal();
                    case GLOBAL -> ((Operand.Global) operand).name();
                };
            }
            case DEFINED -> ((Defined) this).original();
            case SUSPENSION, SELECTION -> this;
        };
    }

    /** A value that residual code can push as it is. */
    record Residual(Operand operand, Type type) implements Symbolic {
        static Symbolic of(Temporary value) {
            return new Residual(value, value.type());
        }

        static Symbolic of(Literal literal, boolean folded, @Nullable Origin origin) {
            return new Residual(new Operand.Immediate(literal, folded, origin), literal.type());
        }

        @Override
        public Kind kind() {
            return Kind.RESIDUAL;
        }
    }

    /** A definition of the source. */
    record Defined(Original original, @Nullable Origin origin) implements Symbolic {
        @Override
        public Kind kind() {
            return Kind.DEFINED;
        }

        @Override
        public Type type() {
            return original.type();
        }
    }

    /** A function that has no code in the result until it is called or escapes. */
    abstract sealed class Latent implements Symbolic {
        /** Where it was made, and where its code goes if it escapes. */
        final Region home;

        final @Nullable Origin origin;
        /** How often it may still be inlined for nothing. */
        int moves = 1;
        /** The function in the result, once there is one. */
        @Nullable
        Temporary written;
        /** The first binder that it met. */
        @Nullable
        String name;

        Latent(Region home, @Nullable Origin origin) {
            this.home = home;
            this.origin = origin;
        }

        /** Notes that it may have several uses, so that none of them can move it. */
        void share() {
            moves = 0;
        }

        /** Notes its code in the result, with the name by which the source knew it. */
        Operand write(Temporary function) {
            moves = 0;
            written = function.pop(name, origin);
            return function;
        }

        boolean move() {
            boolean free = moves > 0;
            moves -= free ? 1 : 0;
            return free;
        }
    }

    /** A pushed term. */
    final class Suspension extends Latent {
        final TypedClosure<Symbolic> code;

        final Imports imports;
        /** Whether it is one of the functions for which the version was made, which has paid for its code. */
        boolean given;
        /** Negative until it is known. */
        long weight = -1;

        Suspension(TypedClosure<Symbolic> code, Imports imports, Region home, @Nullable Origin origin) {
            super(home, origin);
            this.code = code;
            this.imports = imports;
        }

        @Override
        public Kind kind() {
            return Kind.SUSPENSION;
        }

        @Override
        public Type type() {
            return code.type();
        }

        @Override
        void share() {
            moves = given ? moves : 0;
        }

        /** The value of an index that points outside the term. */
        Symbolic captured(int index) {
            Symbolic value = code.scope().get(index);
            return imports.resolve(value);
        }
    }

    /** What {@code if} left of two functions. Its one call, in its home, is a branch. */
    final class Selection extends Latent {
        final Symbolic condition;
        final Symbolic then;
        final Symbolic otherwise;

        Selection(Symbolic condition, Symbolic then, Symbolic otherwise, Region home, @Nullable Origin origin) {
            super(home, origin);
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        public Kind kind() {
            return Kind.SELECTION;
        }

        @Override
        public Type type() {
            return then.type();
        }
    }
}
