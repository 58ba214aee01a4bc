package dev.fmc.machine;

import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** What remains to be run, as an immutable list: this code in this environment, then the caller's. */
final class Frame {
    /** Starts a run, by calling the only entry of its environment. */
    static final Code ENTRY = new Code.Call(new Node.Bound(0, Node.nil()), Scope.OUTERMOST, Code.END, 0);

    final Code code;
    final Env env;
    final @Nullable Frame caller;

    Frame(Code code, Env env, @Nullable Frame caller) {
        this.code = code;
        this.env = env;
        this.caller = caller;
    }

    /** All of a term. */
    static Frame entering(Value term) {
        return new Frame(ENTRY, Env.EMPTY.bind(term), null);
    }
}
