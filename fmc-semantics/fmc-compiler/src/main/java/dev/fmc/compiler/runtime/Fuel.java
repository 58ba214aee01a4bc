package dev.fmc.compiler.runtime;

/**
 * The two counters that compiled code keeps in one long, so that a block pays with one subtraction. The high bits are the
 * work that is left of a slice, which makes the whole negative once that is used up. The low bits are the steps taken.
 */
public final class Fuel {
    /** The fuel of code that has given up, and is on its way back. Nothing is ever paid out of it. */
    public static final long STOPPED = Long.MIN_VALUE / 2;

    private static final int STEP_BITS = 17;
    /** The most work between two looks at the limits. Its steps fit their bits. */
    static final int SLICE = 1 << (STEP_BITS - 1);

    /**
     * The start of a method or a loop asks for a new slice once less than this would be left. So no other place does, as a
     * rule, and the JIT leaves out the code for it there.
     */
    public static final int MARGIN = 1 << 10;

    private Fuel() {}

    /** What to subtract for this work and these steps. */
    public static long price(long work, long steps) {
        return (work << STEP_BITS) - steps;
    }

    /** The work that is left. */
    static long work(long fuel) {
        return fuel >> STEP_BITS;
    }

    static long steps(long fuel) {
        return fuel & ((1L << STEP_BITS) - 1);
    }
}
