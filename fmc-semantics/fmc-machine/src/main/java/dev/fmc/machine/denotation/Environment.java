package dev.fmc.machine.denotation;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.collections.Bindings;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paper's ρ: an element of D for each bound variable, and for the free variables that were given one. */
final class Environment {
    static final Environment EMPTY = of(Map.of());

    private static final int BASE = 0x9E3779B1;

    final Map<String, StackTransformer> free;

    private final @Nullable StackTransformer innermost;
    /** This environment as it was before each binder. */
    private final Bindings<Environment> outer;
    /** The sum of hash(value) · BASE^index, from which the hash of any number of inner bindings follows. */
    private final int polynomial;

    private Environment(
            Map<String, StackTransformer> free,
            @Nullable StackTransformer innermost,
            Bindings<Environment> outer,
            int polynomial) {
        this.free = free;
        this.innermost = innermost;
        this.outer = outer;
        this.polynomial = polynomial;
    }

    static Environment of(Map<String, StackTransformer> free) {
        return new Environment(free, null, Bindings.empty(), 0);
    }

    Environment bind(StackTransformer value) {
        return new Environment(free, value, outer.bind(this), polynomial * BASE + value.hash);
    }

    /** The value of a de Bruijn index. */
    StackTransformer get(int index) {
        return requireNonNull(without(index).innermost);
    }

    /** ρ(x), if the action is a variable that has a value. */
    @Nullable
    StackTransformer valueOf(Node action) {
        if (action instanceof Node.Bound variable) {
            return get(variable.index());
        }
        return action instanceof Node.Free variable ? free.get(variable.name()) : null;
    }

    /** A hash of ⟦term⟧ρ that ignores the bindings beyond the term's reach. Takes logarithmic time. */
    int hash(Node term) {
        int beyond = without(term.reach()).polynomial;
        for (int exponent = term.reach(), square = BASE; exponent > 0; exponent >>= 1, square *= square) {
            beyond *= exponent % 2 == 1 ? square : 1;
        }
        return Sizes.mix(polynomial - beyond, term.hashCode());
    }

    private Environment without(int binders) {
        return binders == 0 ? this : outer.get(binders - 1);
    }
}
