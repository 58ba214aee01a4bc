package dev.fmc.machine;

import dev.fmc.core.metering.Budget;

/**
 * An immutable list of the values of variables, the latest first. Binding takes constant time and lookup logarithmic
 * time: the {@code jump} links make it a skew-binary random-access list.
 */
final class Env {
    static final Env EMPTY = new Env();

    /** Up to this distance, following {@code next} is quicker than jumping. */
    private static final int NEAR = 8;

    private static final long LOOKUP_COST = 4;

    final Value value;
    final Env next;
    final int depth;
    /** For the {@link Census}. */
    int mark;

    private final Env jump;

    private Env() {
        this.value = Truth.FALSE;
        this.next = this;
        this.jump = this;
        this.depth = 0;
    }

    private Env(Value value, Env next, Env jump) {
        this.value = value;
        this.next = next;
        this.jump = jump;
        this.depth = next.depth + 1;
    }

    /** The units of work that {@link #drop} takes beyond one step. */
    static int cost(int index) {
        return index <= NEAR ? 0 : Integer.numberOfLeadingZeros(NEAR / 2) - Integer.numberOfLeadingZeros(index);
    }

    Env bind(Value bound) {
        boolean merge = depth > NEAR && depth - jump.depth == jump.depth - jump.jump.depth;
        return new Env(bound, this, merge ? jump.jump : this);
    }

    Value get(int index) {
        return drop(index).value;
    }

    /** A lookup outside the engine, whose instructions know their cost in advance. */
    Value get(int index, Budget budget) {
        budget.spend(LOOKUP_COST + cost(index));
        return get(index);
    }

    /** This list without its latest entries. */
    Env drop(int count) {
        if (count == 0) {
            return this;
        }
        return count == 1 ? next : count == 2 ? next.next : atDepth(depth - count);
    }

    private Env atDepth(int target) {
        Env env = this;
        while (env.depth > target) {
            env = env.jump.depth >= target ? env.jump : env.next;
        }
        return env;
    }
}
