package dev.fmc.core;

import dev.fmc.core.metering.Sizes;
import dev.fmc.core.syntax.Text;
import io.vavr.collection.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The type of a term that turns a memory of one type into a memory of another.
 *
 * <p>Both sides list each stack from the bottom to the top. Text lists inputs the other way, as they are popped, and
 * so does {@link #pops}: {@code Arrow.empty().pops(Z, B).pushes(OUT, Z)} is {@code Z B > out(Z)}.
 */
public final class Arrow implements Type {
    private static final Arrow EMPTY = new Arrow(MemoryType.empty(), MemoryType.empty());

    private final MemoryType inputs;
    private final MemoryType outputs;
    private final long size;
    private final int hash;

    private Arrow(MemoryType inputs, MemoryType outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.size = Sizes.add(1, Sizes.add(inputs.size(), outputs.size()));
        this.hash = Sizes.mix(inputs.hashCode(), outputs.hashCode());
    }

    /** The type {@code (>)}, with no inputs and no outputs. */
    public static Arrow empty() {
        return EMPTY;
    }

    /** The arrow from one memory type to another. */
    public static Arrow of(MemoryType inputs, MemoryType outputs) {
        return new Arrow(inputs, outputs);
    }

    /** What a term of this type consumes. */
    public MemoryType inputs() {
        return inputs;
    }

    /** What a term of this type leaves. */
    public MemoryType outputs() {
        return outputs;
    }

    /** Adds inputs on the main location, popped in this order after those already there. */
    public Arrow pops(Type... types) {
        return pops(Location.MAIN, types);
    }

    /** Adds inputs on a location, popped in this order after those already there. */
    public Arrow pops(Location location, Type... types) {
        return new Arrow(MemoryType.of(location, Vector.of(types).reverse()).concat(inputs), outputs);
    }

    /** Adds outputs on the main location, pushed in this order after those already there. */
    public Arrow pushes(Type... types) {
        return pushes(Location.MAIN, types);
    }

    /** Adds outputs on a location, pushed in this order after those already there. */
    public Arrow pushes(Location location, Type... types) {
        return new Arrow(inputs, outputs.concat(MemoryType.of(location, types)));
    }

    /** The paper's expansion: the same arrow, with {@code frame} untouched beneath its inputs and its outputs. */
    public Arrow expand(MemoryType frame) {
        return new Arrow(frame.concat(inputs), frame.concat(outputs));
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public <R> R fold(TypeFold<R> fold) {
        return TypeTraversal.fold(this, fold);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Arrow that && hash == that.hash && TypeTraversal.equal(this, that));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Text.describe(this);
    }
}
