package dev.fmc.ccc.symbolic;

import dev.fmc.core.Arrow;
import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.Checker;
import dev.fmc.types.Context;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.traversal.TypedClosure;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;

/** An annotated term that is known to have an arrow type in a context. */
public record AnnotatedTerm(Node term, Arrow type, SortedMap<String, Type> context) {
    public static AnnotatedTerm closed(Node term, Arrow type) {
        return new AnnotatedTerm(term, type, TreeMap.empty());
    }

    /** A term of a base type stands for the term that pushes it. */
    public static AnnotatedTerm of(TypedTerm typed) {
        Node term = Node.of(typed.term());
        return new AnnotatedTerm(
                typed.type() instanceof Arrow ? term : new Node.Push(term, Location.MAIN, Node.nil()),
                TypedClosure.of(typed).type(),
                typed.context().variables());
    }

    /** The same judgement as the kernel's, which can fail only at a limit. */
    public Either<LimitExceeded, TypedTerm> typed(Limits limits) {
        return Checker.standard()
                .in(Context.of(context))
                .within(limits)
                .check(term.toTerm(), type)
                .mapLeft(error -> error.limit()
                        .getOrElseThrow(() -> new AssertionError("a term was built ill typed: " + error.message())));
    }
}
