package dev.fmc.machine.memory;

import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.code.Value;
import org.jspecify.annotations.Nullable;

/** What remains to be run, as an immutable list: this code in this environment, then the caller's. */
public final class CallFrame {
    public final Code code;
    public final Locals env;
    public final @Nullable CallFrame caller;

    public CallFrame(Code code, Locals env, @Nullable CallFrame caller) {
        this.code = code;
        this.env = env;
        this.caller = caller;
    }

    /** All of a term. */
    public static CallFrame entering(Value term) {
        return new CallFrame(PreparedTerm.START, Locals.EMPTY.bind(term), null);
    }
}
