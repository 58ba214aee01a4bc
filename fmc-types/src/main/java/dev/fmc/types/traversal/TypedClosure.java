package dev.fmc.types.traversal;

import dev.fmc.core.Arrow;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Bindings;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.Derivation;
import dev.fmc.types.TypedTerm;

/**
 * A typed sequence with the values of the binders around it: what a {@link Traversal} runs. Compared by identity.
 *
 * @param <V> a value
 */
public final class TypedClosure<V> {
    private final Derivation derivation;
    private final Node node;
    private final Arrow type;
    private final Bindings<V> scope;

    TypedClosure(Derivation derivation, Node node, Arrow type, Bindings<V> scope) {
        this.derivation = derivation;
        this.node = node;
        this.type = type;
        this.scope = scope;
    }

    public static <V> TypedClosure<V> of(TypedTerm term) {
        return of(term.derivation(), Node.of(term.term()), term.type());
    }

    /** A whole term, with its derivation at this type. One of a base type stands for the term that pushes it. */
    public static <V> TypedClosure<V> of(Derivation derivation, Node term, Type type) {
        Arrow arrow = type instanceof Arrow same ? same : Arrow.empty().pushes(type);
        return new TypedClosure<>(derivation, term, arrow, Bindings.empty());
    }

    /** The same sequence with other values for its binders. */
    public <W> TypedClosure<W> in(Bindings<W> newScope) {
        return new TypedClosure<>(derivation, node, type, newScope);
    }

    /** The same object for every closure of one pushed term. */
    public Derivation derivation() {
        return derivation;
    }

    /** The term, whose loose indices are those of {@link #scope}. */
    public Node node() {
        return node;
    }

    public Arrow type() {
        return type;
    }

    public Bindings<V> scope() {
        return scope;
    }
}
