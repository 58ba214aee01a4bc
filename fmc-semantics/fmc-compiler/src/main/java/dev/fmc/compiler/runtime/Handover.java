package dev.fmc.compiler.runtime;

import static java.util.Objects.requireNonNull;

import dev.fmc.compiler.symbolic.Symbol;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.engine.LocationTable;
import dev.fmc.machine.engine.Runner;
import dev.fmc.machine.host.Effects;
import dev.fmc.machine.host.HostInput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Passes one run between the machine and compiled code.
 *
 * <p>Compiled code gives up by saving its frames and returning. If it only ran out of Java stack, the frames are resumed
 * one by one on a fresh stack. Otherwise they become a state of the machine, which enters again at a later call.
 */
public final class Handover {
    /** Why compiled code gave up. */
    private enum Cause {
        /** It has not. */
        NONE,
        DEPTH,
        /** The machine can go on. */
        DECLINED,
        STUCK
    }

    /** So many declared locations are opened beforehand, which keeps the call that opens one out of compiled loops. */
    private static final int OPENED_AT_ONCE = 16;

    final LoadedCode code;
    final SavedFrames frames = new SavedFrames();

    private final Activation activation;
    private final Meter meter;
    private final List<LoadedCode.Stop> stops;
    private @Nullable Runner runner;
    private BitSet barred = new BitSet(0);

    private Cause cause = Cause.NONE;
    private boolean unwinding;
    /** The fuel that was left when the Java stack ran out. */
    private long fuelAtDepth;
    /** Whether the next frame to give up is in a call or an effect that has not finished. */
    private boolean unfinished;
    /** What the innermost frame's last call or effect gave, in place of what its registers hold. */
    private @Nullable List<Value> results;
    /** What to throw once the machine's state is whole again. */
    private @Nullable RuntimeException deferred;

    Handover(Activation activation) {
        this.activation = activation;
        this.code = activation.setting.code();
        this.stops = code.stops();
        this.meter = new Meter(activation, frames);
    }

    static Handover attachedTo(Runner runner, LoadedCode code) {
        Handover handover = new Activation(new Setting(code, runner.effects.limits, 0)).handover();
        handover.attach(runner);
        return handover;
    }

    private void attach(Runner machine) {
        runner = machine;
        machine.attachment = this;
        barred = code.barredBy(machine.effects.streams);
        activation.ports = new LocationTable.Port[code.declared().size()];
        code.declared()
                .subList(0, Math.min(OPENED_AT_ONCE, activation.ports.length))
                .forEach(this::open);
    }

    /** Runs the body that the machine has just called, if its inputs fit registers. */
    boolean enter(EntryPoint entry, int start) {
        Runner machine = requireNonNull(runner);
        MachineState state = new MachineState(machine.engine, code);
        if (barred.get(stops.get(start).method()) || !state.saveInputs(entry, frames)) {
            frames.clear();
            return true;
        }
        meter.attach(machine);
        frames.save(SavedFrames.header(start, false));
        activation.fuel = meter.grant(0);
        boolean returned = resumeAll();
        state.dropInputs(entry);
        if (returned) {
            state.returnWith(
                    entry.type.outputs(),
                    resultsOf(entry.type.outputs().entries().asJava()));
        }
        return leave(state);
    }

    /** For a call from Java that has given up: whether it could go on to its end with no machine, as deep recursion can. */
    public boolean finishAlone() {
        return endUnwinding() && resumeAll();
    }

    /** What such a call has left. */
    public Term soleResult(Type type) {
        return Boxing.term(resultsOf(List.of(type)).get(0));
    }

    /** Makes the rest of a call from Java the state of a machine that has only just started. */
    public boolean passTo(Runner machine) {
        attach(machine);
        defer(() -> meter.attach(machine));
        machine.skipCounts(0);
        return leave(new MachineState(machine.engine, code));
    }

    /** Whether every saved frame has returned. Either way the fuel is settled. */
    private boolean resumeAll() {
        while (!frames.isEmpty()) {
            LoadedCode.Stop stop = stops.get(SavedFrames.stop(frames.peek()));
            if (stop.resumer() == null) {
                results = resultsOf(
                        stop.checkpoint().results.stream().map(Symbol::type).toList());
                halt(Cause.DECLINED);
                return false;
            }
            stop.resumer().resume(stop.method(), activation);
            if (unwinding && !endUnwinding()) {
                return false;
            }
        }
        halt(Cause.NONE);
        return true;
    }

    /** Whether the saved frames can go on in compiled code. */
    private boolean endUnwinding() {
        frames.endUnwinding();
        frames.makeRoom();
        unwinding = false;
        unfinished = false;
        if (cause != Cause.DEPTH) {
            return false;
        }
        cause = Cause.NONE;
        activation.fuel = fuelAtDepth;
        return true;
    }

    private boolean leave(MachineState state) {
        boolean goesOn = cause != Cause.STUCK;
        RuntimeException thrown = deferred;
        if (!frames.isEmpty()) {
            state.restore(frames, results);
        }
        cause = Cause.NONE;
        results = null;
        deferred = null;
        if (thrown != null) {
            throw thrown;
        }
        return goesOn;
    }

    private List<Value> resultsOf(List<Type> types) {
        List<Value> values = new ArrayList<>(types.size());
        for (Type type : types) {
            values.add(
                    Symbol.isLong(type)
                            ? Boxing.value(type, activation.numbers[values.size()])
                            : Boxing.value(code.carriers().get(type), activation.objects[values.size()]));
        }
        return values;
    }

    SavedFrames stop(int number, long fuel, boolean tooDeep) {
        if (!unwinding) {
            unwinding = true;
            frames.beginUnwinding();
            if (tooDeep) {
                cause = Cause.DEPTH;
                fuelAtDepth = fuel;
            } else if (fuel != Fuel.STOPPED) {
                activation.fuel = fuel;
                halt(Cause.DECLINED);
            }
            activation.fuel = Fuel.STOPPED;
        }
        frames.makeRoom();
        frames.save(SavedFrames.header(number, unfinished));
        unfinished = true;
        return frames;
    }

    long refill(long fuel, long work) {
        defer(() -> meter.settle(fuel));
        long left = deferred == null ? meter.grant(work) : Fuel.STOPPED;
        if (Fuel.work(left) < work) {

            cause = Cause.DECLINED;
            return Fuel.STOPPED;
        }
        return left;
    }

    /** Ends an effect that has not been taken, and which the machine is to try. */
    void decline() {
        unfinished = true;
        halt(Cause.DECLINED);
    }

    /** Ends an effect at which the run is stuck, now that the host has been asked. */
    void stick() {
        unfinished = true;
        halt(Cause.STUCK);
    }

    /** Ends an effect, and the run, with a limit or a failure of the host's. */
    void fail(RuntimeException failure) {
        decline();
        deferred = failure;
    }

    /** Ends an effect that has been taken, but whose results do not fit registers. */
    void finishWith(List<Value> given) {
        results = given;
        halt(Cause.DECLINED);
    }

    /** The port of a declared location; null while there is no machine. */
    LocationTable.@Nullable Port open(DeclaredStack stack) {
        if (runner == null) {
            return null;
        }
        LocationTable.Port port = runner.engine.ports.at(stack.location());
        activation.ports[stack.index()] = port;
        if (activation.nearInput == null && port.input instanceof HostInput.Longs input) {
            activation.nearIndex = stack.index();
            activation.nearInput = input.values();
        }
        return port;
    }

    /**
     * Takes an effect as the machine does, on the machine's budget. The action gives null if it is stuck, and then, as on
     * any failure, this gives null and has ended the effect.
     */
    <T> @Nullable T onMachine(Function<Effects, @Nullable T> action) {
        if (runner == null) {
            decline();
            return null;
        }
        T result;
        long fuel = activation.fuel;
        activation.fuel = 0;
        try {
            meter.settle(fuel);
            result = action.apply(runner.effects);
        } catch (RuntimeException failure) {
            fail(failure);
            return null;
        }
        if (result == null) {
            stick();
        } else {
            activation.fuel = meter.grant(0) - Fuel.price(0, 1);
        }
        return result;
    }

    private void halt(Cause why) {
        long fuel = activation.fuel;
        cause = why;
        activation.fuel = Fuel.STOPPED;
        defer(() -> meter.settle(fuel));
    }

    private void defer(Runnable charge) {
        try {
            charge.run();
        } catch (RuntimeException thrown) {
            deferred = thrown;
        }
    }
}
