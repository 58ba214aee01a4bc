package dev.fmc.machine.code;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A term on a stack or in an environment. A literal has one form: a {@link Truth}, or a {@link SmallInt} if
 * it fits a long. A {@link Closure} may still come to a literal once it is read back.
 */
public abstract sealed class Value {
    /** The value of a node of reach 0. */
    public static Value of(Node node) {
        Literal literal = node.asLiteral();
        Value simple = literal == null ? null : simple(literal, node);
        return simple == null ? new Quoted(node, null) : simple;
    }

    /** The value of a literal that an operator or the host has just made. */
    public static Value computed(Literal literal) {
        Value simple = simple(literal, null);
        return simple == null ? new Computed(literal) : simple;
    }

    public static Node nodeOf(Literal literal) {
        return new Node.Const(literal, Node.nil());
    }

    private static @Nullable Value simple(Literal literal, @Nullable Node node) {
        if (literal.value() instanceof BigInteger integer && literal.type().equals(Type.Z)) {
            return integer.bitLength() < Long.SIZE ? new SmallInt(integer.longValue(), node) : null;
        }
        return literal.equals(Literal.TRUE) ? Truth.TRUE : literal.equals(Literal.FALSE) ? Truth.FALSE : null;
    }

    /** An integer that fits a long. */
    public static final class SmallInt extends Value {
        public final long number;
        /** The node that it was written as; null if a run computed it. */
        public final @Nullable Node source;

        public SmallInt(long number, @Nullable Node source) {
            this.number = number;
            this.source = source;
        }
    }

    /** A node of reach 0. */
    public static final class Quoted extends Value {
        public final Node node;
        /** Set once, when first called. Code is immutable, so it may be read without a lock. */
        public @Nullable Code code;

        public Quoted(Node node, @Nullable Code code) {
            this.node = node;
            this.code = code;
        }

        /** If threads race to compile this, all go on with the winner's code, in which positions are looked up. */
        synchronized void publish(Code compiled) {
            if (code == null) {
                code = compiled;
            }
        }
    }

    /**
     * What a run allocates and may share. It belongs to that run and its resumptions, whose count of entries marks it.
     */
    public abstract static sealed class Owned extends Value {
        public int mark;
    }

    /** A literal that has no simpler form. */
    public static final class Computed extends Owned {
        public final Literal literal;

        public Computed(Literal literal) {
            this.literal = literal;
        }
    }

    /** The term that results from substituting an environment into code. */
    public static final class Closure extends Owned {
        public final Code code;
        public final Locals env;

        public Closure(Code code, Locals env) {
            this.code = code;
            this.env = env;
        }
    }
}
