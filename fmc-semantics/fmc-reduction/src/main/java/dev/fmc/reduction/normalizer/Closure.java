package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;

/**
 * What a variable stands for: code with its environment, or a binder of the normal form. The first call of a closure
 * overwrites it with a reduct of itself, so that later calls share that work.
 */
final class Closure extends Item {
    private static final int FRESH = 0;
    private static final int READ = 1;
    private static final int SETTLED = 2;

    Node code;
    Env env;
    /** One of the three states, or the complement of a binder's level. */
    private int state;

    Closure(Node code, Env env) {
        this.code = code;
        this.env = env;
    }

    /** The closure of a pushed term. A variable passes on its own closure, so that no chain of them builds up. */
    static Closure of(Node argument, Env env) {
        return argument.size() == 1 && argument instanceof Node.Bound variable
                ? env.get(variable.index())
                : new Closure(argument, env);
    }

    /** The variable of the pop that has this level in the normal form. */
    static Closure binder(int level) {
        Closure binder = new Closure(Node.nil(), Env.EMPTY);
        binder.state = ~level;
        return binder;
    }

    boolean isBinder() {
        return state < 0;
    }

    int level() {
        return ~state;
    }

    /** Whether a call may do work that is worth sharing. */
    boolean needsUpdate() {
        return state != SETTLED && !(code instanceof Node.Pop);
    }

    /** Notes that the normal form contains this closure, and tells whether that is its first use of any kind. */
    boolean readOnce() {
        if (state != FRESH) {
            return false;
        }
        state = READ;
        return true;
    }

    void settle(Node reduct, Env reductEnv) {
        code = reduct;
        env = reductEnv;
        state = SETTLED;
    }
}
