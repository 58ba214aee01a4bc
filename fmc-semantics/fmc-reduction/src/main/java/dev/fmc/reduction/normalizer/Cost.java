package dev.fmc.reduction.normalizer;

/** Units of work. A step that allocates pays for the memory too, since it may stay reachable. */
final class Cost {
    static final int STEP = 1;
    /** A closure, an item, a frame or an environment cell. */
    static final int CELL = 7;
    /** A node, an update, an entry on the shelf, or a far look-up with its share of the index. */
    static final int NODE = 11;

    private Cost() {}
}
