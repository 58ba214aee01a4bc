package dev.fmc.compiler.symbolic;

import dev.fmc.compiler.symbolic.Symbol.Register;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state at which the machine can take over. All that compiled code does between two checkpoints is free of effects and
 * not yet paid for, so wherever it gives up, the machine starts again from the last one.
 */
public final class Checkpoint {
    public final SymbolicState state;
    /** If a call or an effect leads here, the state while that is unfinished; otherwise the same as the other. */
    public final SymbolicState during;
    /** What that call or effect gives. */
    public final List<Register> results;
    /** The registers from which both states can be rebuilt, and compiled code can go on. */
    public final List<Register> saved;
    /** No fewer entries than the size limit counts in either state, apart from what saved objects keep alive. */
    public final int entries;
    /** The same, for the state during the call alone. */
    public final int entriesDuring;

    private Checkpoint(
            SymbolicState state,
            SymbolicState during,
            List<Register> results,
            List<Register> saved,
            LiveRegisters live) {
        this.state = state;
        this.during = during;
        this.results = results;
        this.saved = saved;
        this.entries = live.entries();
        this.entriesDuring = live.lastEntries();
    }

    /** The start of a method, which saves its parameters as they are. */
    public static Checkpoint entry(SymbolicState state, List<Register> parameters) {
        return new Checkpoint(state, state, List.of(), parameters, new LiveRegisters(state, state));
    }

    /** Null if the state is too large to save. */
    public static @Nullable Checkpoint after(SymbolicState during, List<Register> results, SymbolicState state) {
        LiveRegisters live = new LiveRegisters(state, during);
        return live.fit() ? new Checkpoint(state, during, results, live.registers(), live) : null;
    }
}
