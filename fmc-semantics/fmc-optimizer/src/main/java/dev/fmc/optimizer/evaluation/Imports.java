package dev.fmc.optimizer.evaluation;

import java.util.IdentityHashMap;

/**
 * What stands, in a specialised version, for the values that a given function captured in its caller. The function
 * keeps its scope, which may be too deep to copy, and each value is looked up here as it is taken from that.
 */
final class Imports {
    static final Imports NONE = new Imports(new IdentityHashMap<>(0));

    private final IdentityHashMap<Symbolic, Symbolic> local;

    Imports(IdentityHashMap<Symbolic, Symbolic> local) {
        this.local = local;
    }

    Symbolic resolve(Symbolic value) {
        return local.isEmpty() ? value : local.getOrDefault(value, value);
    }
}
