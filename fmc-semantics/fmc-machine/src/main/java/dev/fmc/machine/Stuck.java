package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Printer;
import dev.fmc.core.Term;
import dev.fmc.core.TextPosition;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Origin;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.StackMap;
import dev.fmc.machine.memory.ValueReader;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Objects;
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
    private final Blame blame;

    private Stuck(Reason reason, Node.Action action, Seq<Term> operands, Blame blame) {
        this.reason = reason;
        this.action = action;
        this.operands = operands;
        this.blame = blame;
    }

    /** Says why the first action of a term cannot be taken in a settled memory. */
    static Stuck of(Node.Action head, StackMap memory, Blame blame) {
        int arity = arity(head);
        ValueReader reader = new ValueReader(Budget.uninterruptible(Limits.none()));
        Seq<Term> operands = Vector.empty();
        for (Cell cell = memory.cell(Location.MAIN); cell != null && operands.size() < arity; cell = cell.below) {
            operands = operands.prepend(reader.node(cell.value).toTerm());
        }
        Reason reason = switch (head.kind()) {
            case POP -> Reason.EMPTY_STACK;
            case PUSH -> Reason.WRONG_OUTPUT;
            case FREE -> Reason.FREE_VARIABLE;
            case LITERAL -> Reason.LITERAL;
            case OPERATOR, IF -> operands.size() < arity ? Reason.EMPTY_STACK : Reason.UNDEFINED_OPERATOR;
            case NIL, BOUND -> throw head.unexpected();
        };
        return new Stuck(reason, head.withRest(Node.nil()), operands, blame);
    }

    private static int arity(Node action) {
        return action instanceof Node.Const constant ? Primitives.arity(constant.constant()) : 0;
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
        return Objects.requireNonNullElse(Nodes.locationOf(action), Location.MAIN);
    }

    /** What an operator found on the stack, from the bottom to the top. Empty for any other action. */
    public Seq<Term> operands() {
        return operands;
    }

    /**
     * Where the action stands in the term of the {@link Machine}; for a variable that stands for a literal, where it is
     * called. None in a script, if the action came from the initial memory or an input, and in a {@link Trace} or a
     * step of a {@link State}, where substitution has rewritten the term.
     */
    public Option<Position> position() {
        return blame.position();
    }

    /** The definition that holds the action, in a script. For an action of the prelude, the one that names it. */
    public Option<String> definition() {
        return blame.definition();
    }

    /**
     * The line and column of the action: in the text of the script or the term, or as a compiler marked it. For an
     * action of the prelude, those of the name that led into it.
     */
    public Option<TextPosition> source() {
        return blame.source();
    }

    @Override
    public String message() {
        Origin origin = action.origin();
        // A name that a translation made up means nothing to the reader.
        String head = action instanceof Node.Pop pop && origin != null && origin.generated()
                ? brief(new Node.Pop(pop.location(), "_", null, Node.nil()).toTerm())
                : brief(action());
        String found = operands.map(operand -> "[" + brief(operand) + "]").mkString(".");
        String why = switch (reason) {
            case EMPTY_STACK ->
                action instanceof Node.Const
                        ? head + " has " + operands.size() + " of its " + arity(action) + " operands"
                        : head + " pops from an empty stack";
            case FREE_VARIABLE -> "the variable " + head + " is free";
            case LITERAL -> "the literal " + head + " is called";
            case UNDEFINED_OPERATOR -> head + " is undefined" + (found.isEmpty() ? "" : " on " + found);
            case WRONG_OUTPUT -> head + " pushes a term that the host's output does not take";
        };
        Option<String> place = blame.place().orElse(() -> position().map(at -> "at position " + at));
        return "stuck" + place.map(known -> " " + known).getOrElse("") + ": " + why;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stuck that
                && reason == that.reason
                && action.equals(that.action)
                && operands.equals(that.operands)
                && position().equals(that.position())
                && definition().equals(that.definition())
                // A script has no positions, so its lines tell places apart.
                && (definition().isEmpty() || source().equals(that.source()));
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
