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
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Either;

/** An annotated term that is known to have an arrow type in a context. */
public record Subject(Node term, Arrow type, SortedMap<String, Type> context) {
    public static Subject closed(Node term, Arrow type) {
        return new Subject(term, type, TreeMap.empty());
    }

    public static Subject of(TypedTerm typed) {
        return of(Node.of(typed.term()), typed.type(), typed.context().variables());
    }

    /** A term of a base type stands for the term that pushes it. */
    public static Subject of(Node term, Type type, SortedMap<String, Type> context) {
        return type instanceof Arrow arrow
                ? new Subject(term, arrow, context)
                : new Subject(
                        new Node.Push(term, Location.MAIN, Node.nil()),
                        Arrow.empty().pushes(type),
                        context);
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
