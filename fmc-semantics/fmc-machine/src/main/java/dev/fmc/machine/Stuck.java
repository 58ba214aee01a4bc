package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Why and where the machine has no next step, though its term is not nil. Immutable, and equal when both are. */
public final class Stuck implements Failure {
    private static final int SHOWN = 60;

    /** The ways to be stuck. */
    public enum Reason {
        /** A pop finds no term, or an operator too few. A host's input that has ended is an empty stack. */
        EMPTY_STACK,
        /** A free variable is at the head. */
        FREE_VARIABLE,
        /** A literal is at the head. */
        LITERAL,
        /** An operator, or {@code if}, is undefined on its operands. */
        UNDEFINED_OPERATOR,
        /** A term is pushed to a host's output that takes values of another type. */
        WRONG_OUTPUT
    }

    private final Reason reason;
    private final Node.Action action;
    private final Seq<Term> operands;
    private final Supplier<Option<Position>> position;

    private Stuck(Reason reason, Node.Action action, Seq<Term> operands, Supplier<Option<Position>> position) {
        this.reason = reason;
        this.action = action;
        this.operands = operands;
        this.position = position;
    }

    /** Says why the first action of a term cannot be taken in a settled memory. */
    static Stuck of(Node.Action head, Memory memory, Supplier<Option<Position>> position) {
        Node.Action action = head.withRest(Node.nil());
        if (action instanceof Node.Const constant && !(constant.constant() instanceof Literal)) {
            int arity = Primitives.arity(constant.constant());
            Readback readback = new Readback(Budget.uninterruptible(Limits.none()));
            Seq<Term> operands = Vector.empty();
            for (Cell cell = memory.cell(Location.MAIN); cell != null && operands.size() < arity; cell = cell.below) {
                operands = operands.prepend(readback.node(cell.value).toTerm());
            }
            Reason reason = operands.size() < arity ? Reason.EMPTY_STACK : Reason.UNDEFINED_OPERATOR;
            return new Stuck(reason, action, operands, position);
        }
        return new Stuck(reasonAt(action), action, Vector.empty(), position);
    }

    private static Reason reasonAt(Node.Action action) {
        if (action instanceof Node.Pop) {
            return Reason.EMPTY_STACK;
        } else if (action instanceof Node.Push) {
            return Reason.WRONG_OUTPUT;
        }
        return action instanceof Node.Free ? Reason.FREE_VARIABLE : Reason.LITERAL;
    }

    static String brief(Term term) {
        return Printer.ascii().abbreviate(term, SHOWN);
    }

    /** Why the machine is stuck. */
    public Reason reason() {
        return reason;
    }

    /** The action at the head, alone and after substitution: {@code a<x>}, {@code +}, {@code 3}. */
    public Term action() {
        return action.toTerm();
    }

    /** The location of that action; the main one unless it is a push or a pop. */
    public Location location() {
        if (action instanceof Node.Push push) {
            return push.location();
        }
        return action instanceof Node.Pop pop ? pop.location() : Location.MAIN;
    }

    /** What an operator found on the stack, from the bottom to the top. Empty for any other action. */
    public Seq<Term> operands() {
        return operands;
    }

    /**
     * Where the action stands in the term of the {@link Machine}; for a variable that stands for a literal, where it is
     * called. None if the action came from the initial memory or an input, and in a {@link Trace} or a step of a {@link State},
     * where substitution has rewritten the term.
     */
    public Option<Position> position() {
        return position.get();
    }

    @Override
    public String message() {
        String head = brief(action());
        String found = operands.map(operand -> "[" + brief(operand) + "]").mkString(".");
        String why = switch (reason) {
            case EMPTY_STACK ->
                action instanceof Node.Const constant
                        ? head + " has " + operands.size() + " of its " + Primitives.arity(constant.constant())
                                + " operands"
                        : head + " pops from an empty stack";
            case FREE_VARIABLE -> "the variable " + head + " is free";
            case LITERAL -> "the literal " + head + " is called";
            case UNDEFINED_OPERATOR -> head + " is undefined" + (found.isEmpty() ? "" : " on " + found);
            case WRONG_OUTPUT -> head + " pushes a term that the host's output does not take";
        };
        return "stuck" + position().map(at -> " at position " + at).getOrElse("") + ": " + why;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stuck that
                && reason == that.reason
                && action.equals(that.action)
                && operands.equals(that.operands)
                && position().equals(that.position());
    }

    @Override
    public int hashCode() {
        return 31 * action.hashCode() + operands.hashCode();
    }

    @Override
    public String toString() {
        return message();
    }
}
