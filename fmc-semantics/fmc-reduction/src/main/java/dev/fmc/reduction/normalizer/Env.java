package dev.fmc.reduction.normalizer;

import dev.fmc.core.collections.Bindings;
import dev.fmc.core.nameless.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The closures of the variables in scope, innermost first. Near variables are found by walking the list. For far ones
 * the list is indexed on demand, each cell once, after which a look-up takes logarithmic time.
 */
final class Env {
    /** The greatest index that is found by walking. */
    static final int NEAR = 32;

    static final Env EMPTY = new Env();

    private final Closure value;
    private final Env outer;
    private @Nullable Bindings<Closure> index;

    Env(Closure value, Env outer) {
        this.value = value;
        this.outer = outer;
    }

    private Env() {
        this.value = new Closure(Node.nil(), this);
        this.outer = this;
        this.index = Bindings.empty();
    }

    Closure get(int variable) {
        // The JIT prepares a loop for many rounds, which costs more than these few steps.
        if (variable < 2) {
            return variable == 0 ? value : outer.value;
        }
        Env third = outer.outer;
        if (variable < 4) {
            return variable == 2 ? third.value : third.outer.value;
        }
        return far(variable);
    }

    private Closure far(int variable) {
        if (variable > NEAR) {
            return indexed().get(variable);
        }
        Env env = this;
        for (long steps = 1L << variable; steps > 1; steps >>>= 1) {
            env = env.outer;
        }
        return env.value;
    }

    private Bindings<Closure> indexed() {
        if (index != null) {
            return index;
        }
        Deque<Env> unindexed = new ArrayDeque<>();
        Env env = this;
        for (; env.index == null; env = env.outer) {
            unindexed.push(env);
        }
        Bindings<Closure> result = env.index;
        for (Env cell : unindexed) {
            result = result.bind(cell.value);
            cell.index = result;
        }
        return result;
    }
}
