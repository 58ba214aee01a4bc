package dev.fmc.machine.denotation;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Bindings;
import dev.fmc.core.support.Sizes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paper's ρ: an element of D for each bound variable, and for the free variables that were given one. */
final class Environment {
    static final Environment EMPTY = of(Map.of());

    /** A hash reads no more bindings than this, so that it takes constant time. */
    private static final int HASHED = 12;

    final Bindings<StackTransformer> bound;
    final Map<String, StackTransformer> free;

    private Environment(Bindings<StackTransformer> bound, Map<String, StackTransformer> free) {
        this.bound = bound;
        this.free = free;
    }

    static Environment of(Map<String, StackTransformer> free) {
        return new Environment(Bindings.empty(), free);
    }

    Environment bind(StackTransformer value) {
        return new Environment(bound.bind(value), free);
    }

    /** ρ(x), if the action is a variable that has a value. */
    @Nullable StackTransformer valueOf(Node action) {
        if (action instanceof Node.Bound variable) {
            return bound.get(variable.index());
        }
        return action instanceof Node.Free variable ? free.get(variable.name()) : null;
    }

    /** A hash of ⟦term⟧ρ that ignores the bindings beyond the term's reach. */
    int hash(Node term) {
        int hash = term.hashCode();
        for (int index = Math.min(term.reach(), HASHED) - 1; index >= 0; index--) {
            hash = Sizes.mix(hash, bound.get(index).hash);
        }
        return hash;
    }
}
