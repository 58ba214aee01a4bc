package dev.fmc.dsl.source;

/** How tightly a construct binds, loosest first. */
enum Level {
    /** Constructs that extend as far to the right as they can: λ, let, if, write and assignment. */
    OPEN,
    SUM,
    OR,
    AND,
    NOT,
    COMPARISON,
    ADDITION,
    MULTIPLICATION,
    APPLICATION,
    ATOM;

    private static final Level[] ALL = values();

    /** Whether a construct of this level may stand without parentheses where {@code required} is asked for. */
    boolean fits(Level required) {
        return compareTo(required) >= 0;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the meaning.
    Level tighter() {
        return ALL[ordinal() + 1];
    }
}
