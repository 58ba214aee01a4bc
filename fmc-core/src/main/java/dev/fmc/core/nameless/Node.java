package dev.fmc.core.nameless;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.constants.ConstantKind;
import dev.fmc.core.metering.Sizes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A term as the engines see it: a list of actions, in which a bound variable is a de Bruijn index. Index 0 is the
 * nearest pop before it, on any location, on its own spine or an enclosing one.
 *
 * <p>Unlike a {@link Term}, a node may refer to binders outside itself. Equality is α-equivalence.
 */
public abstract sealed class Node {
    /** The forms of a node. Dispatch by a {@code switch} on this, so that javac finds what a new form must reach. */
    public enum Kind {
        NIL,
        BOUND,
        FREE,
        LITERAL,
        OPERATOR,
        IF,
        PUSH,
        POP
    }

    private final long size;
    private final int hash;
    /** Twice the reach, plus one if a free variable occurs. */
    private final int scope;

    private Node(long size, int hash, int scope) {
        this.size = size;
        this.hash = hash;
        this.scope = scope;
    }

    public static Node nil() {
        return Nil.INSTANCE;
    }

    /** The node of a term. Its reach is 0. */
    public static Node of(Term term) {
        return ((ScopedTerm) requireNonNull(term, "term")).node();
    }

    /** This node, whose reach must be 0, as a term. */
    public final Term toTerm() {
        if (reach() > 0) {
            throw new IllegalStateException("a node that refers to " + reach() + " enclosing binders is not a term");
        }
        return new PlainTerm(this);
    }

    public abstract Kind kind();

    /** What ends a chain of {@code instanceof} in a hot loop. */
    public final AssertionError unexpected() {
        return new AssertionError("no case for a node of kind " + kind());
    }

    /** The number of actions, with those inside arguments, saturating. */
    public final long size() {
        return size;
    }

    /** How many enclosing binders this node needs: one more than its greatest index that points outside it. */
    public final int reach() {
        return scope >> 1;
    }

    /** Whether a {@link Free} variable occurs. */
    public final boolean hasFree() {
        return (scope & 1) != 0;
    }

    /** The literal, if this node is just that. */
    public final @Nullable Literal asLiteral() {
        return size == 1 && this instanceof Const action && action.constant instanceof Literal literal ? literal : null;
    }

    /** Whether two large parts meet here. Sharing can be exponential only through forks, so walks remember these. */
    public final boolean isFork() {
        return this instanceof Push push && push.argument.size >= 32 && push.rest().size >= 32;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Node that && hash == that.hash && Nodes.equal(this, that));
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    private static int union(int a, int b) {
        return Math.max(a & ~1, b & ~1) | ((a | b) & 1);
    }

    /** {@code *}. */
    public static final class Nil extends Node {
        private static final Nil INSTANCE = new Nil();

        private Nil() {
            super(0, 1, 0);
        }

        @Override
        public Kind kind() {
            return Kind.NIL;
        }
    }

    /** Any node but nil. */
    public abstract static sealed class Action extends Node {
        private final Node rest;
        private final @Nullable Origin origin;

        private Action(Node rest, long ownSize, int ownHash, int scope, @Nullable Origin origin) {
            super(Sizes.add(ownSize, rest.size), Sizes.mix(rest.hash, ownHash), scope);
            this.rest = rest;
            this.origin = origin;
        }

        public final Node rest() {
            return rest;
        }

        /** Where this action was written, if that is known. Like a binder's name, it plays no part in equality. */
        public final @Nullable Origin origin() {
            return origin;
        }

        /** The same action before another rest. */
        public final Action withRest(Node newRest) {
            return with(newRest, origin);
        }

        public abstract Action with(Node newRest, @Nullable Origin newOrigin);
    }

    /** {@code x.M}, where a pop binds {@code x}. */
    public static final class Bound extends Action {
        private final int index;

        public Bound(int index, Node rest) {
            this(index, rest, null);
        }

        public Bound(int index, Node rest, @Nullable Origin origin) {
            super(rest, 1, index, union((index + 1) << 1, rest.scope), origin);
            this.index = index;
        }

        public int index() {
            return index;
        }

        @Override
        public Kind kind() {
            return Kind.BOUND;
        }

        @Override
        public Bound with(Node newRest, @Nullable Origin newOrigin) {
            return new Bound(index, newRest, newOrigin);
        }
    }

    /** {@code x.M}, where nothing binds {@code x}. */
    public static final class Free extends Action {
        private final String name;

        public Free(String name, Node rest) {
            this(name, rest, null);
        }

        public Free(String name, Node rest, @Nullable Origin origin) {
            super(rest, 1, ~name.hashCode(), rest.scope | 1, origin);
            this.name = name;
        }

        public String name() {
            return name;
        }

        @Override
        public Kind kind() {
            return Kind.FREE;
        }

        @Override
        public Free with(Node newRest, @Nullable Origin newOrigin) {
            return new Free(name, newRest, newOrigin);
        }
    }

    /** {@code c.M}, for a literal, an operator or {@code if}. */
    public static final class Const extends Action {
        private final Constant constant;

        public Const(Constant constant, Node rest) {
            this(constant, rest, null);
        }

        public Const(Constant constant, Node rest, @Nullable Origin origin) {
            // An enum's own hash differs from run to run.
            super(
                    rest,
                    1,
                    0x3C6EF372 + (constant instanceof Conditional ? -77 : constant.hashCode()),
                    rest.scope,
                    origin);
            this.constant = constant;
        }

        public Constant constant() {
            return constant;
        }

        @Override
        public Kind kind() {
            return switch (ConstantKind.of(constant)) {
                case LITERAL -> Kind.LITERAL;
                case OPERATOR -> Kind.OPERATOR;
                case IF -> Kind.IF;
            };
        }

        @Override
        public Const with(Node newRest, @Nullable Origin newOrigin) {
            return new Const(constant, newRest, newOrigin);
        }
    }

    /** {@code [N]a.M}. */
    public static final class Push extends Action {
        private final Node argument;
        private final int variable;
        private final Location location;

        public Push(Node argument, Location location, Node rest) {
            this(argument, location, rest, null);
        }

        public Push(Node argument, Location location, Node rest, @Nullable Origin origin) {
            super(
                    rest,
                    Sizes.add(1, argument.size),
                    Sizes.mix(argument.hash, location.hashCode()),
                    union(argument.scope, rest.scope),
                    origin);
            this.argument = argument;
            this.variable = argument.size == 1 && argument instanceof Bound bound ? bound.index : -1;
            this.location = location;
        }

        /** The index of the argument if that is just a bound variable, else -1. Saves an evaluator a cache miss. */
        public int variable() {
            return variable;
        }

        public Node argument() {
            return argument;
        }

        public Location location() {
            return location;
        }

        @Override
        public Kind kind() {
            return Kind.PUSH;
        }

        @Override
        public Push with(Node newRest, @Nullable Origin newOrigin) {
            return new Push(argument, location, newRest, newOrigin);
        }
    }

    /** {@code a<x>.M}. The name is only a hint for printing, and {@code "_"} if the binder was written so. */
    public static final class Pop extends Action {
        private final Location location;
        private final String name;
        private final @Nullable Type annotation;

        public Pop(Location location, String name, @Nullable Type annotation, Node rest) {
            this(location, name, annotation, rest, null);
        }

        public Pop(Location location, String name, @Nullable Type annotation, Node rest, @Nullable Origin origin) {
            super(
                    rest,
                    1,
                    Sizes.mix(location.hashCode(), Objects.hashCode(annotation)),
                    rest.scope < 2 ? rest.scope : rest.scope - 2,
                    origin);
            this.location = location;
            this.name = name;
            this.annotation = annotation;
        }

        public Location location() {
            return location;
        }

        public String name() {
            return name;
        }

        public @Nullable Type annotation() {
            return annotation;
        }

        @Override
        public Kind kind() {
            return Kind.POP;
        }

        @Override
        public Pop with(Node newRest, @Nullable Origin newOrigin) {
            return new Pop(location, name, annotation, newRest, newOrigin);
        }
    }
}
