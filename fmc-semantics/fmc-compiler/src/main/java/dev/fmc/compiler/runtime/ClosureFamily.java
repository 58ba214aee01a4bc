package dev.fmc.compiler.runtime;

import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.engine.CompiledBody;
import java.util.IdentityHashMap;

/** The closures that one dispatcher can call. It is filled in before the script is shared. */
public final class ClosureFamily {
    private static final int NONE = -1;

    private final boolean hasNil;
    /** The slots of bodies whose own type has less of a frame. A body of this very type knows its slot. */
    private final IdentityHashMap<CompiledBody, Integer> narrower = new IdentityHashMap<>(1);

    public ClosureFamily(boolean hasNil) {
        this.hasNil = hasNil;
    }

    /** Whether nil has the type. Its slot is 0. */
    public boolean hasNil() {
        return hasNil;
    }

    public void admit(EntryPoint entry, int slot, boolean hasThisType) {
        if (hasThisType) {
            entry.family = this;
            entry.slot = slot;
        } else {
            narrower.put(entry, slot);
        }
    }

    /** Negative for any value that is not of this script and this type, such as a term from the initial memory. */
    public long slot(Object value) {
        Code code = value instanceof Value.Closure closure
                ? closure.code
                : value instanceof Value.Quoted quoted ? quoted.code : null;
        if (code == null) {
            return NONE;
        }
        return code.compiled instanceof EntryPoint entry && entry.family == this ? entry.slot : search(code);
    }

    private int search(Code code) {
        return code == Code.END && hasNil ? 0 : narrower.getOrDefault(code.compiled, NONE);
    }
}
