package dev.fmc.core;

import static java.util.Objects.requireNonNull;

import io.vavr.control.Option;

/** The first action of a term and the rest of it, for {@code instanceof} patterns. See {@link Term#view()}. */
public sealed interface TermView {
    /** The empty term. */
    record Nil() implements TermView {}

    /** {@code variable.rest}. */
    record Call(String variable, Term rest) implements TermView {
        public Call {
            requireNonNull(variable, "variable");
            requireNonNull(rest, "rest");
        }
    }

    /** {@code constant.rest}, for a literal, an operator or {@code if}. */
    record Primitive(Constant constant, Term rest) implements TermView {
        public Primitive {
            requireNonNull(constant, "constant");
            requireNonNull(rest, "rest");
        }
    }

    /** {@code [argument]location.rest}. */
    record Push(Term argument, Location location, Term rest) implements TermView {
        public Push {
            requireNonNull(argument, "argument");
            requireNonNull(location, "location");
            requireNonNull(rest, "rest");
        }
    }

    /** {@code location<variable:annotation>.rest}. The variable is free in the rest, under a name that clashes with none. */
    record Pop(Location location, String variable, Option<Type> annotation, Term rest) implements TermView {
        public Pop {
            requireNonNull(location, "location");
            requireNonNull(variable, "variable");
            requireNonNull(annotation, "annotation");
            requireNonNull(rest, "rest");
        }
    }
}
