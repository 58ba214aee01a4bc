package dev.fmc.ccc;

import dev.fmc.core.Type;
import io.vavr.Tuple2;
import io.vavr.collection.SortedMap;
import io.vavr.control.Either;

/** Puts two open terms in one context. */
final class Contexts {
    private Contexts() {}

    static Either<CccError, SortedMap<String, Type>> union(
            SortedMap<String, Type> left, SortedMap<String, Type> right) {
        SortedMap<String, Type> union = left;
        for (Tuple2<String, Type> variable : right) {
            Type known = left.getOrElse(variable._1(), variable._2());
            if (!known.equals(variable._2())) {
                return Either.left(CccError.clash(variable._1(), known, variable._2()));
            }
            union = union.put(variable);
        }
        return Either.right(union);
    }
}
