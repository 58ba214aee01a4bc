package dev.fmc.machine.code;

import java.util.Arrays;

/**
 * The layout of the {@link Locals} that some code runs in. From the bottom, it holds the variables that were captured
 * from outside, then one entry for each binder since. A binder is known by its level: the number of binders around it.
 */
public final class LocalsLayout {
    /** For a whole term. */
    public static final LocalsLayout OUTERMOST = new LocalsLayout(0, new int[0]);

    private final int base;
    private final int[] captured;

    /**
     * @param base the level of the first binder inside
     * @param captured the levels of the variables from outside, in rising order
     */
    LocalsLayout(int base, int[] captured) {
        this.base = base;
        this.captured = captured;
    }

    /** The number of entries in the environment where so many binders are in scope. */
    public int entries(int binders) {
        return captured.length + binders - base;
    }

    /** Where a de Bruijn index of the source is found, in an environment with so many entries. */
    public int index(int sourceIndex, int entries) {
        int own = entries - captured.length;
        return sourceIndex < own ? sourceIndex : entries - 1 - height(base - 1 - (sourceIndex - own));
    }

    /** How many entries lie below the variable of this level. */
    int height(int level) {
        return level >= base ? entries(level) : Arrays.binarySearch(captured, level);
    }

    /** The level of the variable that has so many entries below it. */
    public int level(int height) {
        return height < captured.length ? captured[height] : base + height - captured.length;
    }

    int[] captured() {
        return captured;
    }
}
