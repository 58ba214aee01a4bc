package dev.fmc.dsl.source;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import io.vavr.collection.Seq;

/** The outermost construct of a source term, for {@code instanceof} patterns. See {@link SourceTerm#view()}. */
public sealed interface SourceView {
    /** {@code name}. */
    record Variable(String name) implements SourceView {}

    /** {@code \variable. body}. */
    record Abstraction(String variable, SourceTerm body) implements SourceView {}

    /** {@code function argument}. */
    record Application(SourceTerm function, SourceTerm argument) implements SourceView {}

    /** {@code let variable = value in body}. */
    record Let(String variable, SourceTerm value, SourceTerm body) implements SourceView {}

    /** An integer, a boolean or a literal of the host's. */
    record Value(Literal literal) implements SourceView {}

    /** An operator on its operands, first operand first. */
    record Operation(Operator operator, Seq<SourceTerm> operands) implements SourceView {}

    /** {@code if condition then whenTrue else whenFalse}. */
    record If(SourceTerm condition, SourceTerm whenTrue, SourceTerm whenFalse) implements SourceView {}

    /** {@code read}. */
    record Read() implements SourceView {}

    /** {@code write value; rest}. */
    record Write(SourceTerm value, SourceTerm rest) implements SourceView {}

    /** {@code cell := value; rest}. */
    record Assign(Location cell, SourceTerm value, SourceTerm rest) implements SourceView {}

    /** {@code !cell}. */
    record Lookup(Location cell) implements SourceView {}

    /** {@code left (+) right} on the stream {@link Location#RND}, {@code left | right} on {@link Location#ND}. */
    record Sum(Location stream, SourceTerm left, SourceTerm right) implements SourceView {}
}
