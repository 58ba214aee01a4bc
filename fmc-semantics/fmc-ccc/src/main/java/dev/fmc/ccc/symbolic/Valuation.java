package dev.fmc.ccc.symbolic;

import dev.fmc.core.collections.Bindings;

/** The values of the bound variables, and the greatest {@linkplain Value#level() level} among them. */
record Valuation(Bindings<Value> values, int level) {
    static final Valuation EMPTY = new Valuation(Bindings.empty(), 0);

    Valuation bind(Value value) {
        return new Valuation(values.bind(value), Math.max(level, value.level()));
    }
}
