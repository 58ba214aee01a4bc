package dev.fmc.types.solver;

import org.jspecify.annotations.Nullable;

/**
 * A node of a union-find forest. Paths are kept short by rank and never compressed, so that each link keeps its own
 * reason and can be undone.
 */
abstract class UnionNode<T extends UnionNode<T>> {
    @Nullable
    T parent;

    Reason why = Reason.NONE;
    byte rank;
}
