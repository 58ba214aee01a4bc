package dev.fmc.compiler.symbolic;

/** How two longs compare. */
public enum Relation {
    EQ,
    NE,
    LT,
    GE,
    LE,
    GT;

    public Relation negated() {
        return switch (this) {
            case EQ -> NE;
            case NE -> EQ;
            case LT -> GE;
            case GE -> LT;
            case LE -> GT;
            case GT -> LE;
        };
    }

    /** With its operands exchanged. */
    public Relation flipped() {
        return switch (this) {
            case EQ, NE -> this;
            case LT -> GT;
            case GE -> LE;
            case LE -> GE;
            case GT -> LT;
        };
    }

    public boolean holds(long left, long right) {
        return switch (this) {
            case EQ -> left == right;
            case NE -> left != right;
            case LT -> left < right;
            case GE -> left >= right;
            case LE -> left <= right;
            case GT -> left > right;
        };
    }
}
