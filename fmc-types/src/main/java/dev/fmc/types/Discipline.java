package dev.fmc.types;

/** A restriction on the use of a location, which makes it behave as one of the paper's effects. */
public enum Discipline {
    /** The location is only popped from. */
    INPUT,
    /** The location is only pushed to. */
    OUTPUT,
    /** The location never holds more than one entry. */
    CELL
}
