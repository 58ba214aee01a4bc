package dev.fmc.core;

import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;

/**
 * What to make of each form of type, given what was made of its parts.
 *
 * @param <R> the result
 */
public interface TypeFold<R> {
    /** A base type. */
    R base(BaseType type);

    /** An arrow, with the results for its entries on each location, from the bottom of the stack to the top. */
    R arrow(SortedMap<Location, Seq<R>> inputs, SortedMap<Location, Seq<R>> outputs);
}
