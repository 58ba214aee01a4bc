package dev.fmc.compiler.symbolic;

import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.machine.memory.EntryCounter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds what a checkpoint saves. A long that no action can read again is left out. An object never is, since all that it
 * keeps alive counts towards the size limit.
 */
public final class LiveRegisters {
    /** So many longs, and what every method takes besides, fit the JVM's 255 slots of parameters. */
    public static final int MOST = 120;
    /** Bounds the time that a checkpoint takes, and so keeps translation linear. */
    public static final int LARGEST_STATE = 2_000;

    private final SymbolicState state;
    private final Set<Register> registers = new LinkedHashSet<>();
    /** For each closure and selection, whether it was visited as one that may be called. */
    private final IdentityHashMap<Symbol, Boolean> visited = new IdentityHashMap<>(4);

    private int size;
    private int counted;
    private int entries;

    LiveRegisters(SymbolicState state, SymbolicState during) {
        this.state = state;
        visit(state);
        if (!during.equals(state)) {
            visit(during);
        }
    }

    boolean fit() {
        return size <= LARGEST_STATE && registers.size() <= MOST;
    }

    List<Register> registers() {
        return List.copyOf(registers);
    }

    int entries() {
        return entries;
    }

    /** Those of the state during the call. */
    int lastEntries() {
        return counted;
    }

    private void visit(SymbolicState from) {
        counted = 0;
        visited.clear();
        from.stacks().forEach((location, entry) -> {
            counted += EntryCounter.LITERAL_WEIGHT;
            visit(entry, true);
        });
        for (SymbolicFrame frame = from.control(); frame != null && grow(); frame = frame.caller) {
            counted++;
            for (SymbolicLocals at = frame.locals; at.depth > 0 && grow(); at = at.next) {
                keep(at);
                visit(at.value, frame.body.reads(frame.action, at.depth - 1));
            }
        }
        entries = Math.max(entries, counted);
    }

    private void visit(Symbol symbol, boolean read) {
        if (!grow()) {
            return;
        }
        List<Symbol> parts = switch (symbol.kind()) {
            case IMMEDIATE, PINNED -> List.of();
            case REGISTER -> save((Register) symbol, read);
            case COMPARISON -> List.of(((Symbol.Comparison) symbol).left(), ((Symbol.Comparison) symbol).right());
            case SELECTION -> isNew(symbol, read) ? parts((Symbol.Selection) symbol) : List.of();
            case CLOSURE -> isNew(symbol, read) ? parts((Symbol.VirtualClosure) symbol) : List.of();
        };
        parts.forEach(part -> visit(part, read));
    }

    private List<Symbol> save(Register register, boolean read) {
        counted += register.isLong() ? 0 : EntryCounter.LITERAL_WEIGHT;
        if (read || !register.isLong()) {
            registers.add(register);
        }
        return List.of();
    }

    private List<Symbol> parts(Symbol.Selection selection) {
        // Even if it is never called again, which function it is decides what it keeps alive.
        visit(selection.condition, !isAlike(selection.then, selection.otherwise));
        return List.of(selection.condition, selection.then, selection.otherwise);
    }

    /** Whether two functions count the same towards the size limit. */
    @SuppressWarnings("ReferenceEquality") // Environments are shared by identity.
    private static boolean isAlike(Symbol one, Symbol other) {
        if (one instanceof Symbol.VirtualClosure first && other instanceof Symbol.VirtualClosure second) {
            return first.locals == second.locals;
        }
        return one instanceof Symbol.Pinned && other instanceof Symbol.Pinned;
    }

    private List<Symbol> parts(Symbol.VirtualClosure closure) {
        List<Symbol> captured = new ArrayList<>();
        for (SymbolicLocals at = closure.locals; at.depth > 0 && grow(); at = at.next) {
            keep(at);
            captured.add(at.value);
        }
        return captured;
    }

    private boolean isNew(Symbol symbol, boolean read) {
        Boolean before = visited.get(symbol);
        if (before != null && (before || !read)) {
            return false;
        }
        visited.put(symbol, read);
        keep(symbol);
        return true;
    }

    private void keep(Object virtual) {
        counted++;
        state.built().get(virtual).forEach(registers::add);
    }

    private boolean grow() {
        return ++size <= LARGEST_STATE;
    }
}
