package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;

/**
 * What a variable stands for: code with its environment, or a binder of the normal form. The first call of a thunk
 * overwrites it with a reduct of itself, so that later calls share that work.
 */
final class Thunk extends SpineItem {
    private static final int FRESH = 0;
    private static final int READ = 1;
    private static final int REFUSED = 2;
    private static final int SETTLED = 3;

    Node code;
    ThunkScope env;
    /** One of the four states, or the complement of a binder's level. */
    private int state;

    Thunk(Node code, ThunkScope env) {
        this(code, env, FRESH);
    }

    private Thunk(Node code, ThunkScope env, int state) {
        this.code = code;
        this.env = env;
        this.state = state;
    }

    /** The thunk of an argument. A variable passes on its own thunk, so that no chain of them builds up. */
    static Thunk pushed(Node.Push push, ThunkScope env) {
        return push.variable() < 0 ? new Thunk(push.argument(), env) : env.get(push.variable());
    }

    /** Likewise for any code. */
    static Thunk of(Node code, ThunkScope env) {
        return code instanceof Node.Bound call && code.size() == 1 ? env.get(call.index()) : new Thunk(code, env);
    }

    /** The variable of the pop that has this level in the normal form. */
    static Thunk binder(int level) {
        return new Thunk(Node.nil(), ThunkScope.EMPTY, ~level);
    }

    boolean isBinder() {
        return state < 0;
    }

    /** The de Bruijn index of a binder's variable under so many binders. */
    int index(int depth) {
        return depth - 1 - ~state;
    }

    /** Whether a call may do work that is worth sharing. */
    boolean needsUpdate() {
        return !(code instanceof Node.Pop) && state != SETTLED;
    }

    /** Notes that the normal form contains this thunk, and tells whether that is its first use of any kind. */
    boolean readOnce() {
        if (state != FRESH) {
            return false;
        }
        state = READ;
        return true;
    }

    /** Notes that the result of a call was too large to keep. */
    void refuse() {
        state = REFUSED;
    }

    boolean wasRefused() {
        return state == REFUSED;
    }

    void settle(Node reduct, ThunkScope reductEnv) {
        code = reduct;
        env = reductEnv;
        state = SETTLED;
    }
}
