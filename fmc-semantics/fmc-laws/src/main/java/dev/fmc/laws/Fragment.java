package dev.fmc.laws;

/** The calculi within the Functional Machine Calculus, by which of its two generalisations they have. */
public enum Fragment {
    /** Locations and sequencing. */
    FULL,
    /** The sequential λ-calculus: sequencing, on the main location only. */
    SEQUENTIAL,
    /** The poly-λ-calculus: locations, but every sequence ends in its one variable or constant. */
    POLY_LAMBDA,
    /** The λ-calculus: neither. */
    LAMBDA;

    boolean hasLocations() {
        return this == FULL || this == POLY_LAMBDA;
    }

    boolean hasSequencing() {
        return this == FULL || this == SEQUENTIAL;
    }
}
