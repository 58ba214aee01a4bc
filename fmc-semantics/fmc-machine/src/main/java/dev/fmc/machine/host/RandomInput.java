package dev.fmc.machine.host;

import dev.fmc.machine.code.Value;
import java.util.function.LongFunction;

/** A seeded stream, by SplitMix64. It is written out here so that a seed gives the same values on every JDK. */
public final class RandomInput implements HostInput {
    private final LongFunction<Value> fromBits;
    private long state;

    /** @param fromBits the value for 63 random bits */
    public RandomInput(long seed, LongFunction<Value> fromBits) {
        this.state = seed;
        this.fromBits = fromBits;
    }

    @Override
    public Value next() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return fromBits.apply((bits ^ (bits >>> 31)) >>> 1);
    }

    @Override
    public HostInput fork() {
        return new RandomInput(state, fromBits);
    }
}
