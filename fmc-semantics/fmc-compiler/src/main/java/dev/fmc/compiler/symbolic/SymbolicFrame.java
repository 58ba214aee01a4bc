package dev.fmc.compiler.symbolic;

import dev.fmc.compiler.survey.TypedBody;
import dev.fmc.machine.code.Code;
import org.jspecify.annotations.Nullable;

/** What remains of one body, which is never nil, and then of the bodies that it is inlined in. Compared by identity. */
public final class SymbolicFrame {
    public final Code.Action action;
    public final SymbolicLocals locals;
    public final TypedBody body;
    public final @Nullable SymbolicFrame caller;

    private SymbolicFrame(Code.Action action, SymbolicLocals locals, TypedBody body, @Nullable SymbolicFrame caller) {
        this.action = action;
        this.locals = locals;
        this.body = body;
        this.caller = caller;
    }

    /** All of a body, and then the caller. */
    public static @Nullable SymbolicFrame entering(
            TypedBody body, SymbolicLocals locals, @Nullable SymbolicFrame caller) {
        return body.code instanceof Code.Action first ? new SymbolicFrame(first, locals, body, caller) : caller;
    }

    /** What comes after the action. */
    public @Nullable SymbolicFrame next() {
        return next(locals);
    }

    /** What comes after the action, which leaves this environment. */
    public @Nullable SymbolicFrame next(SymbolicLocals after) {
        return action.next instanceof Code.Action next ? new SymbolicFrame(next, after, body, caller) : caller;
    }
}
