package dev.fmc.machine;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Carrier;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Iterator;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
    private static final Streams NONE = new Streams(HashMap.empty(), HashMap.empty());

    private final Map<Location, Input> inputs;
    private final Map<Location, Output> outputs;

    private Streams(Map<Location, Input> inputs, Map<Location, Output> outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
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
        requireNonNull(values, "values");
        return bindInput(location, () -> values.hasNext() ? new Value.SmallInt(values.nextLong(), null) : null);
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
        requireNonNull(sink, "sink");
        return bindOutput(
                location,
                (value, readback) -> readback.simplify(value) instanceof Value.SmallInt small
                        ? () -> sink.accept(small.number)
                        : null);
    }

    @Override
    public String toString() {
        return "Streams(inputs: " + inputs.keySet().toSortedSet().mkString(" ") + "; outputs: "
                + outputs.keySet().toSortedSet().mkString(" ") + ")";
    }

    @Nullable
    Input input(Location location) {
        return inputs.get(location).getOrNull();
    }

    @Nullable
    Output output(Location location) {
        return outputs.get(location).getOrNull();
    }

    /** A copy for one run to draw from, which leaves the random streams here where they are. */
    Streams fork() {
        return inputs.isEmpty() ? this : new Streams(inputs.mapValues(Input::fork), outputs);
    }

    private Streams bindInput(Location location, Input input) {
        return new Streams(inputs.put(bindable(location), input), outputs);
    }

    private Streams bindOutput(Location location, Output output) {
        return new Streams(inputs, outputs.put(bindable(location), output));
    }

    private static Location bindable(Location location) {
        if (requireNonNull(location, "location").isMain()) {
            throw new IllegalArgumentException("the main location cannot be bound to the host");
        }
        return location;
    }
}
