package dev.fmc.bench.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;

/** A term of the plain λ-calculus with de Bruijn indices, small enough to treat by recursion. */
public sealed interface Lambda {
    /** A variable. */
    record Var(int index) implements Lambda {}

    /** An abstraction. */
    record Lam(Lambda body) implements Lambda {}

    /** An application. */
    record App(Lambda function, Lambda argument) implements Lambda {}

    /** Reads a closed term in the syntax {@code let id = \x.x in id (id id)}. */
    static Lambda parse(String text) {
        return new LamFileParser(text).whole();
    }

    /** The call-by-name embedding: {@code \x.M} is {@code <x>.M} and {@code M N} is {@code [N].M}. */
    default Term embed() {
        return node(this).toTerm();
    }

    private static Node node(Lambda term) {
        if (term instanceof Lam lam) {
            return new Node.Pop(Location.MAIN, "x", null, node(lam.body()));
        }
        if (term instanceof App app) {
            return new Node.Push(node(app.argument()), Location.MAIN, node(app.function()));
        }
        return new Node.Bound(((Var) term).index(), Node.nil());
    }
}
