package dev.fmc.compiler.runtime;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.engine.LocationTable;
import dev.fmc.machine.host.Effects;
import dev.fmc.machine.host.HostException;
import dev.fmc.machine.host.HostInput;
import dev.fmc.machine.host.HostOutput;
import dev.fmc.machine.memory.Cell;
import dev.fmc.machine.memory.EntryCounter;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The pushes and pops of compiled code on one declared location. The work of the action on a plain stack has been paid.
 * Each method counts the step and any other work that the machine would charge, or else gives up. The fast ones read the fuel
 * before they look for an interruption, which is a barrier to the JIT.
 *
 * @param index its place among the activation's ports
 */
public record DeclaredStack(int index, Location location) {
    private static final long STEP = Fuel.price(0, 1);
    /** The machine charges a pop from a stream for the stream alone. */
    private static final long PREPAID = Fuel.price(1, 0);

    private static final long STREAM = Fuel.price(Effects.STREAM_COST, 0);

    public long popInteger(Activation activation) {
        long fuel = activation.fuel;
        LocationTable.Port port = port(activation);
        if (port != null) {
            Cell top = port.top;
            if (top == null) {
                if (port.input instanceof HostInput.Longs input
                        && !Thread.currentThread().isInterrupted()) {
                    PrimitiveIterator.OfLong near = activation.nearIndex == index ? activation.nearInput : null;
                    return draw(activation, near == null ? input.values() : near, fuel);
                }
            } else if (top.value instanceof Value.SmallInt small) {
                port.top = top.below;
                activation.fuel -= STEP;
                return small.number;
            }
        }
        return popLong(activation, Type.Z);
    }

    public long popTruth(Activation activation) {
        return popLong(activation, Type.B);
    }

    public @Nullable Object popValue(Activation activation) {
        Value value = pop(activation);
        if (value instanceof Value.Closure) {
            // There is no telling how much it keeps alive, short of the machine's own count.
            activation.allocated = Long.MAX_VALUE / 4;
        } else if (value != null) {
            activation.allocated += EntryCounter.weight(value);
        }
        return value;
    }

    public void pushInteger(Activation activation, long number) {
        long fuel = activation.fuel;
        LocationTable.Port port = port(activation);
        if (port != null
                && port.output instanceof HostOutput.Longs output
                && !Thread.currentThread().isInterrupted()) {
            deliver(activation, output.sink(), number, fuel);
        } else {
            pushValue(activation, Boxing.integer(number));
        }
    }

    public void pushValue(Activation activation, Object value) {
        LocationTable.Port port = port(activation);
        if (port == null) {
            activation.handover().decline();
        } else if (port.output == null) {
            port.top = new Cell((Value) value, port.top);
            activation.allocated += EntryCounter.LITERAL_WEIGHT;
            activation.fuel -= STEP;
        } else {
            HostOutput output = port.output;
            activation.handover().onMachine(effects -> effects.deliver(location, output, (Value) value) ? this : null);
        }
    }

    private long draw(Activation activation, PrimitiveIterator.OfLong input, long fuel) {
        try {
            if (input.hasNext()) {
                long number = input.nextLong();
                activation.fuel = fuel - (STREAM - PREPAID + STEP);
                return number;
            }
        } catch (Exception thrown) {
            fail(activation, STREAM - PREPAID, thrown);
            return 0;
        }
        activation.fuel -= STREAM - PREPAID;
        activation.handover().stick();
        return 0;
    }

    private void deliver(Activation activation, LongConsumer sink, long number, long fuel) {
        try {
            sink.accept(number);
            activation.fuel = fuel - (STREAM + STEP);
        } catch (Exception thrown) {
            fail(activation, STREAM, thrown);
        }
    }

    private void fail(Activation activation, long price, Exception thrown) {
        activation.fuel -= price;
        activation.handover().fail(new HostException(thrown, location, null));
    }

    private long popLong(Activation activation, Type type) {
        Value value = pop(activation);
        if (value != null && Boxing.fitsLong(type, value)) {
            return Boxing.unbox(value);
        } else if (value != null) {
            activation.handover().finishWith(List.of(value));
        }
        return 0;
    }

    /** Null if it has given up. */
    private @Nullable Value pop(Activation activation) {
        LocationTable.Port port = port(activation);
        if (port != null && port.top != null) {
            Value value = port.top.value;
            port.top = port.top.below;
            activation.fuel -= STEP;
            return value;
        }
        activation.fuel += PREPAID;
        HostInput input = port == null ? null : port.input;
        if (input == null) {
            activation.handover().decline();
            return null;
        }
        Value drawn = activation.handover().onMachine(effects -> effects.draw(location, input));
        if (drawn != null) {
            activation.fuel -= Fuel.price(EntryCounter.weight(drawn), 0);
        }
        return drawn;
    }

    private LocationTable.@Nullable Port port(Activation activation) {
        LocationTable.@Nullable Port[] ports = activation.ports;
        LocationTable.Port port = index < ports.length ? ports[index] : null;
        return port == null ? activation.handover().open(this) : port;
    }
}
