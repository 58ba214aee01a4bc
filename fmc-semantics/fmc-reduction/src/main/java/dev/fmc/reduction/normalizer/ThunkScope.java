package dev.fmc.reduction.normalizer;

import dev.fmc.core.collections.Bindings;
import dev.fmc.core.nameless.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The thunks of the variables in scope, innermost first. Near variables are found by walking the list. For far ones
 * the list is indexed on demand, each cell once, after which a look-up takes logarithmic time.
 *
 * <p>{@link Bindings} alone would index every cell, which makes the normaliser about a fifth slower.
 */
final class ThunkScope {
    /** The greatest index that is found by walking. */
    static final int NEAR = 32;

    static final ThunkScope EMPTY = new ThunkScope();

    private final Thunk value;
    private final ThunkScope outer;
    private @Nullable Bindings<Thunk> index;

    ThunkScope(Thunk value, ThunkScope outer) {
        this.value = value;
        this.outer = outer;
    }

    private ThunkScope() {
        this.value = new Thunk(Node.nil(), this);
        this.outer = this;
        this.index = Bindings.empty();
    }

    Thunk get(int variable) {
        // The JIT prepares a loop for many rounds, which costs more than these few steps.
        if (variable < 2) {
            return variable == 0 ? value : outer.value;
        }
        ThunkScope third = outer.outer;
        if (variable < 4) {
            return variable == 2 ? third.value : third.outer.value;
        }
        return far(variable);
    }

    private Thunk far(int variable) {
        if (variable > NEAR) {
            return indexed().get(variable);
        }
        ThunkScope env = this;
        for (long steps = 1L << variable; steps > 1; steps >>>= 1) {
            env = env.outer;
        }
        return env.value;
    }

    private Bindings<Thunk> indexed() {
        if (index != null) {
            return index;
        }
        Deque<ThunkScope> unindexed = new ArrayDeque<>();
        ThunkScope env = this;
        for (; env.index == null; env = env.outer) {
            unindexed.push(env);
        }
        Bindings<Thunk> result = env.index;
        for (ThunkScope cell : unindexed) {
            result = result.bind(cell.value);
            cell.index = result;
        }
        return result;
    }
}
