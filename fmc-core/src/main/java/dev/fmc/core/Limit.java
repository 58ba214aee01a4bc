package dev.fmc.core;

/** A reason for which an operation stops early. All but {@link #INTERRUPT} have a bound in {@link Limits}. */
public enum Limit {
    /** Work done by one operation, in units of about one machine step. */
    WORK,
    /** Actions in a term, nodes in a type, and entries that an engine holds at once. */
    SIZE,
    /** Bits in one integer. */
    INTEGER_BITS,
    /** Characters in a text that is read, written or made by an operator of the library's. */
    TEXT_LENGTH,
    /** Effort that type inference spends on guessing the types of variables. */
    SEARCH,
    /** Actions in a term that is drawn as a diagram or laid out as a derivation. */
    DISPLAY_SIZE,
    /** The thread was interrupted. Its flag stays set. */
    INTERRUPT
}
