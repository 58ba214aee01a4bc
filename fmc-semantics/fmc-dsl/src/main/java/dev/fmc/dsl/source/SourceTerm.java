package dev.fmc.dsl.source;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.TextPosition;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Origin;
import dev.fmc.dsl.source.grammar.Keywords;
import io.vavr.collection.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program of the λ-calculus with input, output, cells and choice. Immutable, and built in constant time a construct.
 *
 * <p>It is a syntax tree, so the names of binders count in {@code equals}; to compare up to α, compare {@linkplain
 * SourceEncoding encodings}. {@code toString} gives text that parses back to an equal term; beyond the default limits
 * it gives the start of that text and names the limit. No operation recurses on the size of a term.
 *
 * <p>A variable's name is any non-empty text. A cell is any location but the main one and the four streams.
 */
public final class SourceTerm {
    private final Construct construct;
    /** The name, literal, operator or location that the construct has; the empty text if it has none. */
    private final Object label;

    private final List<SourceTerm> parts;
    private final long size;
    private final int hash;
    private final int leastActions;
    /** 0 if the construct has no mark. */
    private final int line;

    private final int column;

    private SourceTerm(Construct construct, Object label, SourceTerm... parts) {
        this.construct = construct;
        this.label = label;
        this.parts = List.of(parts);
        long total = 1;
        long actions = construct.actions;
        int mixed = Sizes.mix(construct.name().hashCode(), label.hashCode());
        for (SourceTerm part : parts) {
            total = Sizes.add(total, part.size);
            actions += part.leastActions;
            mixed = Sizes.mix(mixed, part.hash);
        }
        this.size = total;
        this.hash = mixed;
        this.leastActions = (int) Math.min(actions, Integer.MAX_VALUE);
        this.line = 0;
        this.column = 0;
    }

    private SourceTerm(SourceTerm term, int line, int column) {
        this.construct = term.construct;
        this.label = term.label;
        this.parts = term.parts;
        this.size = term.size;
        this.hash = term.hash;
        this.leastActions = term.leastActions;
        this.line = line;
        this.column = column;
    }

    /** The variable of the nearest enclosing binder with this name, or else a free variable. */
    public static SourceTerm variable(String name) {
        return new SourceTerm(Construct.VARIABLE, Names.require(name));
    }

    /** {@code \variable. body}. */
    public static SourceTerm lambda(String variable, SourceTerm body) {
        return new SourceTerm(Construct.LAMBDA, Names.require(variable), body);
    }

    /** This term applied to an argument. */
    public SourceTerm apply(SourceTerm argument) {
        return new SourceTerm(Construct.APPLICATION, "", this, argument);
    }

    /** {@code let variable = value in body}. The variable is bound in the body only. */
    public static SourceTerm let(String variable, SourceTerm value, SourceTerm body) {
        return new SourceTerm(Construct.LET, Names.require(variable), value, body);
    }

    /** An integer. */
    public static SourceTerm literal(long value) {
        return literal(Literal.of(value));
    }

    /** A boolean. */
    public static SourceTerm literal(boolean value) {
        return literal(Literal.of(value));
    }

    /** A literal of any base type. */
    public static SourceTerm literal(Literal value) {
        return new SourceTerm(Construct.VALUE, requireNonNull(value, "value"));
    }

    /**
     * An operator on operands, which are all evaluated, the last one first. {@code operation(SUB, a, b)} is {@code a -
     * b}.
     *
     * @throws IllegalArgumentException unless the operator takes that many operands and has one result
     */
    public static SourceTerm operation(Operator operator, SourceTerm... operands) {
        if (operator.results().size() != 1 || operator.operands().size() != operands.length) {
            throw new IllegalArgumentException("the operator " + operator + " : " + operator.type()
                    + " does not give one result from " + operands.length + " operands");
        }
        return new SourceTerm(Construct.OPERATION, operator, operands);
    }

    /** {@code if condition then whenTrue else whenFalse}, which evaluates one branch only. */
    public static SourceTerm ifThenElse(SourceTerm condition, SourceTerm whenTrue, SourceTerm whenFalse) {
        return new SourceTerm(Construct.IF, "", condition, whenTrue, whenFalse);
    }

    /** {@code read}: the next value of the stream {@link Location#IN}. */
    public static SourceTerm read() {
        return new SourceTerm(Construct.READ, "");
    }

    /** {@code write value; rest}: sends the value to {@link Location#OUT}, and has the result of the rest. */
    public static SourceTerm write(SourceTerm value, SourceTerm rest) {
        return new SourceTerm(Construct.WRITE, "", value, rest);
    }

    /** {@code cell := value; rest}: replaces the value in the cell, and has the result of the rest. */
    public static SourceTerm assign(Location cell, SourceTerm value, SourceTerm rest) {
        return new SourceTerm(Construct.ASSIGN, requireCell(cell), value, rest);
    }

    /** {@code !cell}: the value in the cell. */
    public static SourceTerm lookup(Location cell) {
        return new SourceTerm(Construct.LOOKUP, requireCell(cell));
    }

    /** {@code left (+) right}, the paper's ⊕: takes a boolean from {@link Location#RND}, and is right if it is true. */
    public static SourceTerm probabilisticSum(SourceTerm left, SourceTerm right) {
        return new SourceTerm(Construct.SUM, Location.RND, left, right);
    }

    /** {@code left | right}, the paper's +: takes a boolean from {@link Location#ND}, and is right if it is true. */
    public static SourceTerm nondeterministicSum(SourceTerm left, SourceTerm right) {
        return new SourceTerm(Construct.SUM, Location.ND, left, right);
    }

    /**
     * This term, with a {@linkplain dev.fmc.core.TermBuilder#at mark} for the encoding of its outermost construct and of
     * the parts that have none. A mark plays no part in equality.
     *
     * @param line from 1
     * @param column from 1
     */
    public SourceTerm at(int line, int column) {
        Origin.requirePlace(line, column);
        return new SourceTerm(this, line, column);
    }

    /** The number of constructs, as a tree; {@link Long#MAX_VALUE} if there are more. */
    public long size() {
        return size;
    }

    /** The outermost construct and its parts. */
    public SourceView view() {
        return switch (construct) {
            case VARIABLE -> new SourceView.Variable(name());
            case LAMBDA -> new SourceView.Abstraction(name(), part(0));
            case APPLICATION -> new SourceView.Application(part(0), part(1));
            case LET -> new SourceView.Let(name(), part(0), part(1));
            case VALUE -> new SourceView.Value(value());
            case OPERATION -> new SourceView.Operation(operator(), Vector.ofAll(parts));
            case IF -> new SourceView.If(part(0), part(1), part(2));
            case READ -> new SourceView.Read();
            case WRITE -> new SourceView.Write(part(0), part(1));
            case ASSIGN -> new SourceView.Assign(location(), part(0), part(1));
            case LOOKUP -> new SourceView.Lookup(location());
            case SUM -> new SourceView.Sum(location(), part(0), part(1));
        };
    }

    private static Location requireCell(Location cell) {
        if (!Keywords.isCell(requireNonNull(cell, "cell"))) {
            throw new IllegalArgumentException("the encodings reserve the location " + cell + ", so it is not a cell");
        }
        return cell;
    }

    /** A lower bound on the size of an encoding. */
    int leastActions() {
        return leastActions;
    }

    @Nullable
    Origin mark() {
        return line == 0 ? null : Origin.at(new TextPosition(line, column));
    }

    Construct construct() {
        return construct;
    }

    List<SourceTerm> parts() {
        return parts;
    }

    SourceTerm part(int index) {
        return parts.get(index);
    }

    String name() {
        return (String) label;
    }

    Literal value() {
        return (Literal) label;
    }

    Operator operator() {
        return (Operator) label;
    }

    Location location() {
        return (Location) label;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceTerm that
                && TreeEquality.equal(this, that, SourceTerm::sameRoot, SourceTerm::parts);
    }

    private boolean sameRoot(SourceTerm that) {
        return hash == that.hash && construct == that.construct && label.equals(that.label);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return SourceWriter.describe(this);
    }
}
