package dev.fmc.reduction.normalizer;

/** Units of work. A step that allocates pays for the memory too, since it may stay reachable. */
final class WorkUnits {
    static final int STEP = 1;
    /** A thunk, an item, a frame or an environment cell. */
    static final int CELL = 7;
    /** A node or an update. */
    static final int NODE = 11;
    /** A thunk, then an item or an indexed entry, then the environment cell of its pop with that cell's index. */
    static final int PUSH = 20;
    /** A thunk, an item and an environment cell. */
    static final int BINDER = 3 * CELL;
    /** An inner loop may do so much before it tells its budget. */
    static final int REPORT = 1 << 12;

    private WorkUnits() {}
}
