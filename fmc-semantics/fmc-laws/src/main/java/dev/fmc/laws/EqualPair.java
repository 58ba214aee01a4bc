package dev.fmc.laws;

import dev.fmc.types.TypedTerm;

/**
 * Two typed terms that are claimed to be equal in the paper's equational theory. Those that {@link
 * Generators#equalPairs()} gives are.
 *
 * @param left one side
 * @param right the other side, in the same context and at the same type
 */
public record EqualPair(TypedTerm left, TypedTerm right) {
    /**
     * A pair.
     *
     * @throws IllegalArgumentException if the contexts or the types differ
     */
    public EqualPair {
        if (!left.context().equals(right.context()) || !left.type().equals(right.type())) {
            throw new IllegalArgumentException(left + " and " + right + " differ in context or type");
        }
    }
}
