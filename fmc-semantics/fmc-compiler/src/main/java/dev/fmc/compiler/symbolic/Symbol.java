package dev.fmc.compiler.symbolic;

import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Value;
import org.jspecify.annotations.Nullable;

/** What translation knows of an entry of a stack or of an environment. */
public sealed interface Symbol permits Symbol.Atom, Symbol.Comparison, Symbol.Selection, Symbol.VirtualClosure {
    /** The forms of a symbol. */
    enum Kind {
        REGISTER,
        IMMEDIATE,
        PINNED,
        COMPARISON,
        SELECTION,
        CLOSURE
    }

    Kind kind();

    Type type();

    /** How deep other symbols lie inside this one. Translation keeps it small, so a symbol may be read by recursion. */
    default int nesting() {
        return 0;
    }

    /** Whether entries of this type are held as longs, with 1 for true and 0 for false. All others are objects. */
    static boolean isLong(Type type) {
        return type.equals(Type.Z) || type.equals(Type.B);
    }

    /** What one JVM instruction loads. */
    sealed interface Atom extends Symbol {}

    /**
     * A JVM local. An object in it is one of the machine's values, or else the Java value of a literal of the host's,
     * which the script's carrier of that type turns into one.
     */
    final class Register implements Atom {
        private final Type type;
        private final boolean isLong;

        public Register(Type type) {
            this.type = type;
            this.isLong = Symbol.isLong(type);
        }

        /** A register for an object of the machine's that no type describes, such as an environment. */
        public static Register untyped() {
            return new Register(Arrow.empty());
        }

        public boolean isLong() {
            return isLong;
        }

        @Override
        public Type type() {
            return type;
        }

        @Override
        public Kind kind() {
            return Kind.REGISTER;
        }
    }

    /** A boolean, or an integer that fits a long. */
    record Immediate(Type type, long number) implements Atom {
        public static Immediate of(long integer) {
            return new Immediate(Type.Z, integer);
        }

        @Override
        public Kind kind() {
            return Kind.IMMEDIATE;
        }
    }

    /** A value that exists before any run: a literal that is no {@link Immediate}, or an argument without variables. */
    record Pinned(Type type, Value value, @Nullable TypedBody body) implements Atom {
        @Override
        public Kind kind() {
            return Kind.PINNED;
        }
    }

    /** A boolean that is worked out only where it is used, which is mostly by a jump. */
    record Comparison(Relation relation, Atom left, Atom right) implements Symbol {
        public Comparison negated() {
            return new Comparison(relation.negated(), left, right);
        }

        @Override
        public Type type() {
            return Type.B;
        }

        @Override
        public Kind kind() {
            return Kind.COMPARISON;
        }
    }

    /** What {@code if} leaves of two functions. To call it is to branch. */
    final class Selection implements Symbol {
        public final Comparison condition;
        public final Symbol then;
        public final Symbol otherwise;
        private final Type type;
        private final int nesting;

        public Selection(Type type, Comparison condition, Symbol then, Symbol otherwise) {
            this.type = type;
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
            this.nesting = 1 + Math.max(then.nesting(), otherwise.nesting());
        }

        @Override
        public Type type() {
            return type;
        }

        @Override
        public int nesting() {
            return nesting;
        }

        @Override
        public Kind kind() {
            return Kind.SELECTION;
        }
    }

    /** A closure that is built only if it gets beyond the sight of the translation. */
    final class VirtualClosure implements Symbol {
        public final TypedBody body;
        public final SymbolicLocals locals;

        public VirtualClosure(TypedBody body, SymbolicLocals locals) {
            this.body = body;
            this.locals = locals;
        }

        @Override
        public Type type() {
            return body.type;
        }

        @Override
        public int nesting() {
            return 1 + locals.nesting;
        }

        @Override
        public Kind kind() {
            return Kind.CLOSURE;
        }
    }
}
