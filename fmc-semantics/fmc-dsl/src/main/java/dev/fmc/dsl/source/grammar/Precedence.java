package dev.fmc.dsl.source.grammar;

/** How tightly a construct binds, loosest first. */
public enum Precedence {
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

    private static final Precedence[] ALL = values();

    /** Whether a construct of this precedence may stand without parentheses where {@code required} is asked for. */
    public boolean fits(Precedence required) {
        return compareTo(required) >= 0;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the meaning.
    public Precedence tighter() {
        return ALL[ordinal() + 1];
    }
}
