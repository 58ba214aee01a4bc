package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.Truth;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.host.HostInput;
import dev.fmc.machine.host.HostOutput;
import dev.fmc.machine.host.HostStreams;
import dev.fmc.machine.host.RandomInput;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Locations bound to the host. Immutable, and as safe to share between runs as the iterators and sinks in it.
 *
 * <p>An input lies beneath the stack of its location: a pop that finds the stack empty takes the next value from the
 * host, and no value is taken sooner. An output receives each term as it is pushed, and the stack does not. A location
 * may have one of each; a later binding replaces an earlier one. The main location cannot be bound.
 *
 * <p>The host's code is called on the thread of the run. If it throws an exception, or gives null, the run ends in a
 * {@link HostFailure}.
 */
public final class Streams {
    private static final Streams NONE = new Streams(HostStreams.NONE);

    final HostStreams bindings;

    private Streams(HostStreams bindings) {
        this.bindings = bindings;
    }

    /** No location is bound. */
    public static Streams none() {
        return NONE;
    }

    /** Binds an input to an iterator of any terms. Where that ends, a pop is stuck. */
    public Streams withInput(Location location, Iterator<? extends Term> terms) {
        requireNonNull(terms, "terms");
        return bindInput(location, () -> terms.hasNext() ? Value.of(Node.of(terms.next())) : null);
    }

    /** Binds an input to an iterator of Java values. Where that ends, a pop is stuck. */
    public <T> Streams withInput(Location location, Carrier<T> carrier, Iterator<? extends T> values) {
        requireNonNull(carrier, "carrier");
        requireNonNull(values, "values");
        return bindInput(location, () -> values.hasNext() ? Value.computed(carrier.literal(values.next())) : null);
    }

    /** Binds an input to an iterator of integers, such as {@code LongStream.range(0, 10).iterator()}. */
    public Streams withLongInput(Location location, PrimitiveIterator.OfLong values) {
        return bindInput(location, new HostInput.Longs(requireNonNull(values, "values")));
    }

    /** Binds an input that never ends to a supplier. */
    public <T> Streams withSupplier(Location location, Carrier<T> carrier, Supplier<? extends T> values) {
        requireNonNull(carrier, "carrier");
        requireNonNull(values, "values");
        return bindInput(location, () -> Value.computed(carrier.literal(values.get())));
    }

    /** Binds an input to fair random booleans. Every run starts from the seed, and a resumed run carries on. */
    public Streams withRandomBooleans(Location location, long seed) {
        return bindInput(location, new RandomInput(seed, bits -> Truth.of(bits % 2 == 1)));
    }

    /**
     * Binds an input to random integers, uniform from {@code origin} up to but not including {@code bound}. Every run
     * starts from the seed, and a resumed run carries on.
     */
    public Streams withRandomIntegers(Location location, long seed, int origin, int bound) {
        if (origin >= bound) {
            throw new IllegalArgumentException("no integer is at least " + origin + " and less than " + bound);
        }
        long range = (long) bound - origin;
        return bindInput(location, new RandomInput(seed, bits -> new Value.SmallInt(origin + bits % range, null)));
    }

    /** Binds an output to a sink for any term. */
    public Streams withOutput(Location location, Consumer<? super Term> sink) {
        requireNonNull(sink, "sink");
        return bindOutput(location, (value, readback) -> {
            Term term = readback.node(value).toTerm();
            return () -> sink.accept(term);
        });
    }

    /** Binds an output to a sink for Java values. A push of anything but a literal of this type is stuck. */
    public <T> Streams withOutput(Location location, Carrier<T> carrier, Consumer<? super T> sink) {
        requireNonNull(carrier, "carrier");
        requireNonNull(sink, "sink");
        return bindOutput(location, (value, readback) -> {
            Option<T> read = Option.of(readback.literal(value)).flatMap(carrier::valueOf);
            return read.isEmpty() ? null : () -> sink.accept(read.get());
        });
    }

    /** Binds an output to a sink for integers. A push of anything but an integer that fits a long is stuck. */
    public Streams withLongOutput(Location location, LongConsumer sink) {
        return bindOutput(location, new HostOutput.Longs(requireNonNull(sink, "sink")));
    }

    @Override
    public String toString() {
        return "Streams(inputs: " + bindings.inputs().keySet().toSortedSet().mkString(" ") + "; outputs: "
                + bindings.outputs().keySet().toSortedSet().mkString(" ") + ")";
    }

    private Streams bindInput(Location location, HostInput input) {
        return new Streams(new HostStreams(bindings.inputs().put(bindable(location), input), bindings.outputs()));
    }

    private Streams bindOutput(Location location, HostOutput output) {
        return new Streams(new HostStreams(bindings.inputs(), bindings.outputs().put(bindable(location), output)));
    }

    private static Location bindable(Location location) {
        if (requireNonNull(location, "location").isMain()) {
            throw new IllegalArgumentException("the main location cannot be bound to the host");
        }
        return location;
    }
}
