package dev.fmc.core.metering;

/** Arithmetic on the sizes and hashes that terms and types keep. */
public final class Sizes {
    private Sizes() {}

    /** The sum of two sizes, or {@link Long#MAX_VALUE} on overflow: shared structure can be larger than any long. */
    public static long add(long a, long b) {
        long sum = a + b;
        return sum < 0 ? Long.MAX_VALUE : sum;
    }

    /** Combines two hashes, in an order-sensitive way that does not degenerate on long or self-similar structure. */
    public static int mix(int a, int b) {
        int h = (Integer.rotateLeft(a, 13) + 0x7F4A7C15) * 0x9E3779B1 + b;
        return h ^ (h >>> 15);
    }
}
