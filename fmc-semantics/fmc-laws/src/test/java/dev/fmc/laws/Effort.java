package dev.fmc.laws;

import java.util.Random;

/** How hard the tests try: quickly on a fixed seed, or with {@code -Dfmc.long} at length on a fresh one. */
final class Effort {
    private static final boolean LONG = System.getProperty("fmc.long") != null;

    /** {@code -Dfmc.seed} repeats a run. Every failure names its seed. */
    static final long SEED = Long.getLong("fmc.seed", LONG ? new Random().nextLong() : 0);

    private Effort() {}

    static int tries(int quick, int atLength) {
        return LONG ? atLength : quick;
    }
}
