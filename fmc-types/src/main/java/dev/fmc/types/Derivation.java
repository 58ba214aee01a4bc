package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.FmcException;
import dev.fmc.core.Limit;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Position;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definitions;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import org.jspecify.annotations.Nullable;

/**
 * A typing derivation, seen from its last step. Each class of step gives its premises and the types that its rule
 * chooses, in constant time; the whole {@link #judgement()} is built on demand. Immutable, and compared by identity.
 *
 * <p>A derivation is as long and as deep as its term, so walk it with a loop and a stack rather than by recursion.
 */
public abstract sealed class Derivation {
    /** The rules of the type system, one for each class of step. */
    public enum Rule {
        /** {@link Nil}. */
        NIL,
        /** {@link Base}. */
        BASE,
        /** {@link Value}. */
        VALUE,
        /** {@link Call}. */
        CALL,
        /** {@link Operation}. */
        OPERATION,
        /** {@link If}. */
        IF,
        /** {@link Push}. */
        PUSH,
        /** {@link Pop}. */
        POP
    }

    /** A variable that a step uses or binds. */
    public sealed interface Variable {
        /** The name. That of a bound variable is only a hint, which other variables may share. */
        String name();

        /** The type. */
        Type type();
    }

    /**
     * A variable that a pop binds.
     *
     * @param level the number of binders in scope at that pop, on its own sequence and those around it
     * @param name the name as it was written
     * @param type the annotation
     */
    public record Bound(int level, String name, Type type) implements Variable {
        public Bound {
            requireNonNull(name, "name");
            requireNonNull(type, "type");
        }
    }

    /**
     * A variable of the context.
     *
     * @param name its name there
     * @param type its type there
     */
    public record Free(String name, Type type) implements Variable {
        public Free {
            requireNonNull(name, "name");
            requireNonNull(type, "type");
        }
    }

    /** What the whole derivation concludes of its term, in a script that may declare some locations. */
    record Goal(Context context, Type type, Definitions script) {
        /** Null for a location that types keep track of. */
        @Nullable
        Declaration declaration(Location location) {
            return location.isMain() ? null : script.declaration(location);
        }
    }

    final Goal goal;
    /** The step of which this one is a premise. */
    final @Nullable Action parent;

    final Node node;

    private Derivation(Goal goal, @Nullable Action parent, Node node) {
        this.goal = goal;
        this.parent = parent;
        this.node = node;
    }

    /** The rule of this step. */
    public abstract Rule rule();

    /** The premises: none, the rest of the sequence, or for a push its argument and then the rest. */
    public Seq<Derivation> premises() {
        return Vector.empty();
    }

    /** What this step concludes. Takes time in proportion to the whole term. */
    public final Judgement judgement() {
        return Judgements.of(this, Budget.uninterruptible(Limits.none()));
    }

    /** As {@link #toText(Limits)} within the default limits, with a failure thrown as an {@link FmcException}. */
    public final String toText() {
        return Budget.orThrow(toText(Limits.defaults()));
    }

    /** A line for each step, from this one on, with arguments indented. {@link Limit#DISPLAY_SIZE} bounds the term. */
    public final Either<LimitExceeded, String> toText(Limits limits) {
        return Budget.run(limits, budget -> DerivationWriter.text(this, budget));
    }

    /** As {@link #toLatex(Limits)} within the default limits, with a failure thrown as an {@link FmcException}. */
    public final String toLatex() {
        return Budget.orThrow(toLatex(Limits.defaults()));
    }

    /** A proof tree for {@code bussproofs} and {@code amssymb}. {@link Limit#DISPLAY_SIZE} bounds the term. */
    public final Either<LimitExceeded, String> toLatex(Limits limits) {
        return Budget.run(limits, budget -> DerivationWriter.latex(this, budget));
    }

    /** Where the subterm of this step starts in the whole term. Takes time in proportion to the actions before it. */
    public final Position position() {
        return Judgements.positionOf(this);
    }

    /** The rule and the judgement. */
    @Override
    public final String toString() {
        return rule() + " " + judgement();
    }

    /** {@code * : t > t}, for a memory type {@code t}. */
    public static final class Nil extends Derivation {
        Nil(Goal goal, @Nullable Action parent) {
            super(goal, parent, Node.nil());
        }

        @Override
        public Rule rule() {
            return Rule.NIL;
        }
    }

    /** A variable of base type, which is a whole term. */
    public static final class Base extends Derivation {
        private final Variable variable;

        Base(Goal goal, @Nullable Action parent, Node node, Variable variable) {
            super(goal, parent, node);
            this.variable = variable;
        }

        /** The variable. */
        public Variable variable() {
            return variable;
        }

        @Override
        public Rule rule() {
            return Rule.BASE;
        }
    }

    /** A literal, which is a whole term. */
    public static final class Value extends Derivation {
        Value(Goal goal, @Nullable Action parent, Node.Const node) {
            super(goal, parent, node);
        }

        /** The literal. */
        public Literal literal() {
            return (Literal) ((Node.Const) node).constant();
        }

        @Override
        public Rule rule() {
            return Rule.VALUE;
        }
    }

    /** A step for an action that the rest of its sequence follows. The kernel completes it before anyone sees it. */
    public abstract static sealed class Action extends Derivation {
        @Nullable
        Derivation rest;

        private Action(Goal goal, @Nullable Action parent, Node node) {
            super(goal, parent, node);
        }

        /** The derivation of the rest of the sequence: another action, or {@link Nil}. */
        public final Derivation rest() {
            return requireNonNull(rest);
        }

        /** The type of the action by itself, without a frame. */
        public final Arrow effect() {
            return Judgements.effectOf(this);
        }

        @Override
        public Seq<Derivation> premises() {
            return Vector.of(rest());
        }
    }

    /** {@code x.M}, for a variable of arrow type. What the stacks hold beneath its inputs is the frame. */
    public static final class Call extends Action {
        private final Variable variable;

        Call(Goal goal, @Nullable Action parent, Node node, Variable variable) {
            super(goal, parent, node);
            this.variable = variable;
        }

        /** The variable. */
        public Variable variable() {
            return variable;
        }

        /** The type of the variable, without the frame. */
        public Arrow type() {
            return (Arrow) variable.type();
        }

        @Override
        public Rule rule() {
            return Rule.CALL;
        }
    }

    /** {@code op.M}, which is typed as the call of a variable is. */
    public static final class Operation extends Action {
        Operation(Goal goal, @Nullable Action parent, Node.Const node) {
            super(goal, parent, node);
        }

        /** The operator. */
        public Operator operator() {
            return (Operator) ((Node.Const) node).constant();
        }

        @Override
        public Rule rule() {
            return Rule.OPERATION;
        }
    }

    /** {@code if.M}. */
    public static final class If extends Action {
        @Nullable
        Type branchType;

        If(Goal goal, @Nullable Action parent, Node.Const node) {
            super(goal, parent, node);
        }

        /** The type {@code τ} at which {@code if : B τ τ > τ} is used. */
        public Type branchType() {
            return requireNonNull(branchType);
        }

        @Override
        public Rule rule() {
            return Rule.IF;
        }
    }

    /** {@code [N]a.M}. */
    public static final class Push extends Action {
        /** The number of binders in scope. */
        final int depth;

        @Nullable
        Type argumentType;

        @Nullable
        Derivation argument;

        Push(Goal goal, @Nullable Action parent, Node.Push node, int depth) {
            super(goal, parent, node);
            this.depth = depth;
        }

        /** The location. */
        public Location location() {
            return ((Node.Push) node).location();
        }

        /** The type at which the argument is checked, and which its entry on the stack has. */
        public Type argumentType() {
            return requireNonNull(argumentType);
        }

        /** The derivation of the argument. */
        public Derivation argument() {
            return requireNonNull(argument);
        }

        @Override
        public Seq<Derivation> premises() {
            return Vector.of(argument(), rest());
        }

        @Override
        public Rule rule() {
            return Rule.PUSH;
        }
    }

    /** {@code a<x:τ>.M}. */
    public static final class Pop extends Action {
        private final Bound variable;

        Pop(Goal goal, @Nullable Action parent, Node.Pop node, Bound variable) {
            super(goal, parent, node);
            this.variable = variable;
        }

        /** The location. */
        public Location location() {
            return ((Node.Pop) node).location();
        }

        /** The variable that is bound. */
        public Bound variable() {
            return variable;
        }

        @Override
        public Rule rule() {
            return Rule.POP;
        }
    }
}
