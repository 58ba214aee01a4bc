package dev.fmc.compiler.graph;

import dev.fmc.compiler.symbolic.Relation;
import dev.fmc.compiler.symbolic.Symbol;

/** A comparison of two longs. */
public record Condition(Expression left, Relation relation, Expression right) {
    public static Condition of(Symbol.Comparison comparison) {
        return new Condition(
                Expression.of(comparison.left()), comparison.relation(), Expression.of(comparison.right()));
    }

    public static Condition of(Expression left, Relation relation, long right) {
        return new Condition(left, relation, Expression.of(right));
    }
}
