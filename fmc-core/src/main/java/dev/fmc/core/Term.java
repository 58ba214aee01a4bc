package dev.fmc.core;

import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.ScopedTerm;
import io.vavr.collection.SortedSet;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * A term of the Functional Machine Calculus: a sequence of pushes, pops, variables and constants. Immutable.
 *
 * <p>{@code equals} is α-equivalence: annotations count, the names of binders do not. {@code toString} gives text that
 * parses back to an equal term; beyond the default {@link Limits} it gives the start of that text and names the limit.
 * No operation recurses on the length or depth of a term.
 *
 * <p>An operation that can run away has two forms. One takes limits and returns its failure; the other uses the
 * default limits and throws {@link FmcException}.
 */
public sealed interface Term extends Phrase permits ScopedTerm {
    /** The empty term {@code *}, the unit of composition. */
    static Term nil() {
        return Node.nil().toTerm();
    }

    /** The term that calls one free variable. */
    static Term variable(String name) {
        return new Node.Free(Names.require(name), Node.nil()).toTerm();
    }

    /** The number of actions, with those inside arguments; {@link Long#MAX_VALUE} if there are more. */
    long size();

    /** Whether no variable is free. */
    boolean isClosed();

    /** The names of the free variables. */
    SortedSet<String> freeVariables();

    /** The locations that are pushed to or popped from, in arguments too. An operator uses the main location. */
    SortedSet<Location> locations();

    /** Whether this is in the sequential λ-calculus, which has the main location only. */
    boolean isSequential();

    /** Whether this is in the poly-λ-calculus, where every sequence ends in its one variable or constant. */
    boolean isPolyLambda();

    /** The composition {@code this ; next}. The pops of this term bind nothing in {@code next}. Takes constant time. */
    default Term then(Term next) {
        return Budget.orThrow(then(next, Limits.defaults()));
    }

    /** As {@link #then(Term)}, within limits. */
    Either<LimitExceeded, Term> then(Term next, Limits limits);

    /** The capture-avoiding substitution of a term for a free variable. */
    default Term substitute(String variable, Term replacement) {
        return substitute(io.vavr.collection.HashMap.of(Names.require(variable), replacement));
    }

    /** The simultaneous substitution of terms for free variables. */
    default Term substitute(io.vavr.collection.Map<String, Term> replacements) {
        return Budget.orThrow(substitute(replacements, Limits.defaults()));
    }

    /** As {@link #substitute(io.vavr.collection.Map)}, within limits. */
    Either<LimitExceeded, Term> substitute(io.vavr.collection.Map<String, Term> replacements, Limits limits);

    /** This term without the annotations on its binders. */
    Term erase();

    /** The first action and what follows it. Taking a whole term apart this way takes near-linear time. */
    TermView view();

    /** Computes a result from the last action back to the first. Binders have the names that they print with. */
    default <R> R fold(TermFold<R> fold) {
        return Budget.orThrow(fold(fold, Limits.defaults()));
    }

    /** As {@link #fold(TermFold)}, within limits. */
    <R> Either<LimitExceeded, R> fold(TermFold<R> fold, Limits limits);

    /** The subterm that starts at a position, if there is one. Variables bound outside it are free in it. */
    Option<Term> at(Position position);

    /**
     * Where the action at a position stood: its {@linkplain TermBuilder#at mark}, its place in a script, or its place in
     * the text that this very term was read from.
     */
    Option<TextPosition> sourceOf(Position position);
}
