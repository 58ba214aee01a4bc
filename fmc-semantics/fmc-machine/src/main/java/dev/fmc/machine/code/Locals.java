package dev.fmc.machine.code;

import dev.fmc.core.metering.Budget;

/**
 * An immutable list of the values of variables, the latest first. Binding takes constant time and lookup logarithmic
 * time: the {@code jump} links make it a skew-binary random-access list. It is not a {@code Bindings},
 * since a count of entries marks it, and its first few entries are bound without looking for a jump.
 */
public final class Locals {
    public static final Locals EMPTY = new Locals();

    /** Up to this distance, following {@code next} is quicker than jumping. */
    private static final int NEAR = 8;

    private static final long LOOKUP_COST = 4;

    public final Value value;
    public final Locals next;
    public final int depth;
    /** For the count of entries. */
    public int mark;

    private final Locals jump;

    private Locals() {
        this.value = Truth.FALSE;
        this.next = this;
        this.jump = this;
        this.depth = 0;
    }

    private Locals(Value value, Locals next, Locals jump) {
        this.value = value;
        this.next = next;
        this.jump = jump;
        this.depth = next.depth + 1;
    }

    /** The units of work that {@link #drop} takes beyond one step. */
    public static int cost(int index) {
        return index <= NEAR ? 0 : Integer.numberOfLeadingZeros(NEAR / 2) - Integer.numberOfLeadingZeros(index);
    }

    public Locals bind(Value bound) {
        boolean merge = depth > NEAR && depth - jump.depth == jump.depth - jump.jump.depth;
        return new Locals(bound, this, merge ? jump.jump : this);
    }

    public Value get(int index) {
        return drop(index).value;
    }

    /** A lookup outside the engine, whose instructions know their cost in advance. */
    public Value get(int index, Budget budget) {
        budget.spend(LOOKUP_COST + cost(index));
        return get(index);
    }

    /** This list without its latest entries. */
    public Locals drop(int count) {
        if (count == 0) {
            return this;
        }
        return count == 1 ? next : count == 2 ? next.next : atDepth(depth - count);
    }

    private Locals atDepth(int target) {
        Locals env = this;
        while (env.depth > target) {
            env = env.jump.depth >= target ? env.jump : env.next;
        }
        return env;
    }
}
