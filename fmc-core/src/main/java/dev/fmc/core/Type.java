package dev.fmc.core;

/**
 * A simple type: a {@link BaseType}, or an {@link Arrow} between {@link MemoryType}s. Immutable. Equality is
 * structural, and {@code toString} gives text that parses back.
 */
public sealed interface Type permits BaseType, Arrow {
    /** The integers. */
    BaseType Z = BaseType.of("Z");
    /** The booleans. */
    BaseType B = BaseType.of("B");

    /** The number of base types and arrows, as a tree; {@link Long#MAX_VALUE} if there are more. */
    long size();

    /** Computes a result from the leaves up, without recursion. A part that is shared is folded once. */
    <R> R fold(TypeFold<R> fold);
}
