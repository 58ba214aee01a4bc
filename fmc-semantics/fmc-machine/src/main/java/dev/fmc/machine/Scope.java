package dev.fmc.machine;

import java.util.Arrays;

/**
 * The layout of the {@link Env} that some code runs in. From the bottom, it holds the variables that were captured from
 * outside, then one entry for each binder since. A binder is known by its level: the number of binders around it.
 */
final class Scope {
    /** For a whole term. */
    static final Scope OUTERMOST = new Scope(0, new int[0]);

    private final int base;
    private final int[] captured;

    /**
     * @param base the level of the first binder inside
     * @param captured the levels of the variables from outside, in rising order
     */
    Scope(int base, int[] captured) {
        this.base = base;
        this.captured = captured;
    }

    /** The number of entries in the environment where so many binders are in scope. */
    int entries(int binders) {
        return captured.length + binders - base;
    }

    /** Where a de Bruijn index of the source is found, in an environment with so many entries. */
    int index(int sourceIndex, int entries) {
        int own = entries - captured.length;
        return sourceIndex < own ? sourceIndex : entries - 1 - height(base - 1 - (sourceIndex - own));
    }

    /** How many entries lie below the variable of this level. */
    int height(int level) {
        return level >= base ? entries(level) : Arrays.binarySearch(captured, level);
    }

    int[] captured() {
        return captured;
    }
}
