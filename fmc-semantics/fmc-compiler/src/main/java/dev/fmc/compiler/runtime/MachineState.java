package dev.fmc.compiler.runtime;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.symbolic.Checkpoint;
import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.compiler.symbolic.SymbolicFrame;
import dev.fmc.compiler.symbolic.SymbolicState;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.engine.Engine;
import dev.fmc.machine.memory.CallFrame;
import dev.fmc.machine.memory.Cell;
import io.vavr.Tuple2;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the inputs of a method from the machine's registers, and writes back what compiled code has made of them. */
final class MachineState {
    private record Entry(Location location, Value value) {}

    private final Engine engine;
    private final LoadedCode code;

    MachineState(Engine engine, LoadedCode code) {
        this.engine = engine;
        this.code = code;
    }

    /** Saves the parameters of a method, if they are there and fit. They stay in place, where a count still finds them. */
    boolean saveInputs(EntryPoint entry, SavedFrames frames) {
        for (Tuple2<Location, List<Type>> stack : entry.inputs) {
            Cell cell = top(stack._1());
            for (Type type : stack._2()) {
                if (cell == null) {
                    return false;
                } else if (!Symbol.isLong(type)) {
                    frames.save(cell.value);
                } else if (Boxing.fitsLong(type, cell.value)) {
                    frames.save(Boxing.unbox(cell.value));
                } else {
                    return false;
                }
                cell = cell.below;
            }
        }
        if (entry.takesLocals) {
            frames.save(engine.env);
        }
        return true;
    }

    void dropInputs(EntryPoint entry) {
        for (Tuple2<Location, List<Type>> stack : entry.inputs) {
            for (int i = stack._2().size(); i > 0; i--) {
                setTop(stack._1(), requireNonNull(top(stack._1())).below);
            }
        }
    }

    void returnWith(MemoryType outputs, List<Value> values) {
        Iterator<Value> each = values.iterator();
        for (Location location : outputs.locations()) {
            for (int i = outputs.stack(location).size(); i > 0; i--) {
                push(location, each.next());
            }
        }
        goOnWith(engine.caller);
    }

    /** Takes all the saved frames. The results, if there are any, are those of the innermost one's last call or effect. */
    void restore(SavedFrames frames, @Nullable List<Value> results) {
        Deque<CallFrame> control = new ArrayDeque<>();
        Deque<Entry> entries = new ArrayDeque<>();
        for (List<Value> given = results; !frames.isEmpty(); given = null) {
            long header = frames.nextNumber();
            Checkpoint checkpoint = code.stops().get(SavedFrames.stop(header)).checkpoint();
            SymbolicState state = SavedFrames.waits(header) && given == null ? checkpoint.during : checkpoint.state;
            SymbolReader reader = new SymbolReader(checkpoint, frames, code.carriers());
            for (int i = 0; given != null && i < given.size(); i++) {
                reader.replace(checkpoint.results.get(i), given.get(i));
            }
            for (SymbolicFrame frame = state.control(); frame != null; frame = frame.caller) {
                control.push(new CallFrame(frame.action, reader.locals(frame.locals), null));
            }
            Deque<Entry> own = new ArrayDeque<>(2);
            state.stacks().forEach((location, symbol) -> own.push(new Entry(location, reader.value(symbol))));
            own.forEach(entries::push);
        }
        entries.forEach(entry -> push(entry.location, entry.value));
        CallFrame whole = engine.caller;
        for (CallFrame frame : control) {
            whole = new CallFrame(frame.code, frame.env, whole);
        }
        goOnWith(whole);
    }

    private void goOnWith(@Nullable CallFrame control) {
        engine.code = control == null ? Code.END : control.code;
        engine.env = control == null ? Locals.EMPTY : control.env;
        engine.caller = control == null ? null : control.caller;
    }

    private void push(Location location, Value value) {
        setTop(location, new Cell(value, top(location)));
    }

    private @Nullable Cell top(Location location) {
        return location.isMain() ? engine.stack : engine.ports.at(location).top;
    }

    private void setTop(Location location, @Nullable Cell top) {
        if (location.isMain()) {
            engine.stack = top;
        } else {
            engine.ports.at(location).top = top;
        }
    }
}
