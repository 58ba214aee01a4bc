package dev.fmc.compiler.runtime;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.Symbol.Register;
import dev.fmc.compiler.symbolic.SymbolicLocals;
import dev.fmc.core.Carrier;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Truth;
import dev.fmc.machine.code.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that the symbols of one saved frame stand for. What the machine would share, they share. */
final class SymbolReader {
    private final Checkpoint checkpoint;
    private final Map<Type, Carrier<?>> carriers;
    /** For registers, and for the closures and environments that have been built. */
    private final IdentityHashMap<Object, @Nullable Object> known;

    /** Takes the frame's registers off the saved frames. */
    SymbolReader(Checkpoint checkpoint, SavedFrames frames, Map<Type, Carrier<?>> carriers) {
        this.checkpoint = checkpoint;
        this.carriers = carriers;
        this.known = new IdentityHashMap<>(checkpoint.entries);
        for (Register register : checkpoint.saved) {
            known.put(
                    register,
                    register.isLong() ? Boxing.value(register.type(), frames.nextNumber()) : frames.nextObject());
        }
    }

    void replace(Register register, Value value) {
        known.put(register, value);
    }

    Value value(Symbol symbol) {
        if (existing(symbol) instanceof Value value) {
            return value;
        }
        Value value = switch (symbol.kind()) {
            case REGISTER ->
                ((Register) symbol).isLong()
                        // No action reads a long that was not saved, so any will do.
                        ? Boxing.value(symbol.type(), 0)
                        : Boxing.value(carriers.get(symbol.type()), requireNonNull(known.get(symbol)));
            case IMMEDIATE -> Boxing.value(symbol.type(), ((Symbol.Immediate) symbol).number());
            case PINNED -> ((Symbol.Pinned) symbol).value();
            case COMPARISON -> Truth.of(holds((Symbol.Comparison) symbol));
            case SELECTION -> chosen((Symbol.Selection) symbol);
            case CLOSURE -> closure((Symbol.VirtualClosure) symbol);
        };
        known.put(symbol, value);
        return value;
    }

    Locals locals(SymbolicLocals locals) {
        Deque<SymbolicLocals> missing = new ArrayDeque<>(2);
        SymbolicLocals at = locals;
        for (; at.depth > 0 && existing(at) == null; at = at.next) {
            missing.push(at);
        }
        Locals built = existing(at) instanceof Locals shared ? shared : Locals.EMPTY;
        for (SymbolicLocals entry : missing) {
            built = built.bind(value(entry.value));
            known.put(entry, built);
        }
        return built;
    }

    private @Nullable Object existing(Object symbolic) {
        Object made = known.get(symbolic);
        if (made != null || symbolic instanceof Symbol.Atom || symbolic instanceof Symbol.Comparison) {
            return made;
        }
        return known.get(checkpoint.state.built().get(symbolic).getOrNull());
    }

    private boolean holds(Symbol.Comparison comparison) {
        return comparison
                .relation()
                .holds(Boxing.unbox(value(comparison.left())), Boxing.unbox(value(comparison.right())));
    }

    private Value chosen(Symbol.Selection selection) {
        return value(holds(selection.condition) ? selection.then : selection.otherwise);
    }

    private Value closure(Symbol.VirtualClosure closure) {
        return new Value.Closure(closure.body.code, locals(closure.locals));
    }
}
