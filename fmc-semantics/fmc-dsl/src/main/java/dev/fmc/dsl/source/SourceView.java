package dev.fmc.dsl.source;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import io.vavr.collection.Seq;

/** The outermost construct of a source term, for {@code instanceof} patterns. See {@link SourceTerm#view()}. */
public sealed interface SourceView {
    /** {@code name}. */
    record Variable(String name) implements SourceView {
        public Variable {
            requireNonNull(name, "name");
        }
    }

    /** {@code \variable. body}. */
    record Abstraction(String variable, SourceTerm body) implements SourceView {
        public Abstraction {
            requireNonNull(variable, "variable");
            requireNonNull(body, "body");
        }
    }

    /** {@code function argument}. */
    record Application(SourceTerm function, SourceTerm argument) implements SourceView {
        public Application {
            requireNonNull(function, "function");
            requireNonNull(argument, "argument");
        }
    }

    /** {@code let variable = value in body}. */
    record Let(String variable, SourceTerm value, SourceTerm body) implements SourceView {
        public Let {
            requireNonNull(variable, "variable");
            requireNonNull(value, "value");
            requireNonNull(body, "body");
        }
    }

    /** An integer, a boolean or a literal of the host's. */
    record Value(Literal literal) implements SourceView {
        public Value {
            requireNonNull(literal, "literal");
        }
    }

    /** An operator on its operands, first operand first. */
    record Operation(Operator operator, Seq<SourceTerm> operands) implements SourceView {
        public Operation {
            requireNonNull(operator, "operator");
            requireNonNull(operands, "operands");
        }
    }

    /** {@code if condition then whenTrue else whenFalse}. */
    record If(SourceTerm condition, SourceTerm whenTrue, SourceTerm whenFalse) implements SourceView {
        public If {
            requireNonNull(condition, "condition");
            requireNonNull(whenTrue, "whenTrue");
            requireNonNull(whenFalse, "whenFalse");
        }
    }

    /** {@code read}. */
    record Read() implements SourceView {}

    /** {@code write value; rest}. */
    record Write(SourceTerm value, SourceTerm rest) implements SourceView {
        public Write {
            requireNonNull(value, "value");
            requireNonNull(rest, "rest");
        }
    }

    /** {@code cell := value; rest}. */
    record Assign(Location cell, SourceTerm value, SourceTerm rest) implements SourceView {
        public Assign {
            requireNonNull(cell, "cell");
            requireNonNull(value, "value");
            requireNonNull(rest, "rest");
        }
    }

    /** {@code !cell}. */
    record Lookup(Location cell) implements SourceView {
        public Lookup {
            requireNonNull(cell, "cell");
        }
    }

    /** {@code left (+) right} on the stream {@link Location#RND}, {@code left | right} on {@link Location#ND}. */
    record Sum(Location stream, SourceTerm left, SourceTerm right) implements SourceView {
        public Sum {
            requireNonNull(stream, "stream");
            requireNonNull(left, "left");
            requireNonNull(right, "right");
        }
    }
}
