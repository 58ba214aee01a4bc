package dev.fmc.core.nameless;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.support.Sizes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A term as the engines see it: a list of actions, in which a bound variable is a de Bruijn index. Index 0 is the
 * nearest pop before it, on any location, on its own spine or an enclosing one.
 *
 * <p>Unlike a {@link Term}, a node may refer to binders outside itself. Equality is α-equivalence.
 */
public abstract sealed class Node {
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
    }

    /** Any node but nil. */
    public abstract static sealed class Action extends Node {
        private final Node rest;

        private Action(Node rest, long ownSize, int ownHash, int scope) {
            super(Sizes.add(ownSize, rest.size), Sizes.mix(rest.hash, ownHash), scope);
            this.rest = rest;
        }

        public final Node rest() {
            return rest;
        }

        /** The same action before another rest. */
        public abstract Action withRest(Node newRest);
    }

    /** {@code x.M}, where a pop binds {@code x}. */
    public static final class Bound extends Action {
        private final int index;

        public Bound(int index, Node rest) {
            super(rest, 1, index, union((index + 1) << 1, rest.scope));
            this.index = index;
        }

        public int index() {
            return index;
        }

        @Override
        public Bound withRest(Node newRest) {
            return new Bound(index, newRest);
        }
    }

    /** {@code x.M}, where nothing binds {@code x}. */
    public static final class Free extends Action {
        private final String name;

        public Free(String name, Node rest) {
            super(rest, 1, ~name.hashCode(), rest.scope | 1);
            this.name = name;
        }

        public String name() {
            return name;
        }

        @Override
        public Free withRest(Node newRest) {
            return new Free(name, newRest);
        }
    }

    /** {@code c.M}, for a literal, an operator or {@code if}. */
    public static final class Const extends Action {
        private final Constant constant;

        public Const(Constant constant, Node rest) {
            // An enum's own hash differs from run to run.
            super(rest, 1, 0x3C6EF372 + (constant instanceof Conditional ? -77 : constant.hashCode()), rest.scope);
            this.constant = constant;
        }

        public Constant constant() {
            return constant;
        }

        @Override
        public Const withRest(Node newRest) {
            return new Const(constant, newRest);
        }
    }

    /** {@code [N]a.M}. */
    public static final class Push extends Action {
        private final Node argument;
        private final Location location;

        public Push(Node argument, Location location, Node rest) {
            super(
                    rest,
                    Sizes.add(1, argument.size),
                    Sizes.mix(argument.hash, location.hashCode()),
                    union(argument.scope, rest.scope));
            this.argument = argument;
            this.location = location;
        }

        public Node argument() {
            return argument;
        }

        public Location location() {
            return location;
        }

        @Override
        public Push withRest(Node newRest) {
            return new Push(argument, location, newRest);
        }
    }

    /** {@code a<x>.M}. The name is only a hint for printing, and {@code "_"} if the binder was written so. */
    public static final class Pop extends Action {
        private final Location location;
        private final String name;
        private final @Nullable Type annotation;

        public Pop(Location location, String name, @Nullable Type annotation, Node rest) {
            super(
                    rest,
                    1,
                    Sizes.mix(location.hashCode(), Objects.hashCode(annotation)),
                    rest.scope < 2 ? rest.scope : rest.scope - 2);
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
        public Pop withRest(Node newRest) {
            return new Pop(location, name, annotation, newRest);
        }
    }
}
