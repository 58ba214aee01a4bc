package dev.fmc.compiler.runtime;

/** Arithmetic for generated code. A test for overflow is negative if there is one, and has no branch to mispredict. */
public final class Longs {
    private Longs() {}

    public static long sumOverflow(long a, long b) {
        return (a ^ (a + b)) & (b ^ (a + b));
    }

    public static long differenceOverflow(long a, long b) {
        return (a ^ b) & (a ^ (a - b));
    }

    public static long productOverflow(long a, long b) {
        long excess = Math.multiplyHigh(a, b) ^ ((a * b) >> (Long.SIZE - 1));
        return excess | -excess;
    }

    public static long shiftRight(long a, long bits) {
        return a >> bits;
    }

    public static long floorDiv(long a, long b) {
        return Math.floorDiv(a, b);
    }

    public static long floorMod(long a, long b) {
        return Math.floorMod(a, b);
    }
}
