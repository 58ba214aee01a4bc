package dev.fmc.machine;

import dev.fmc.core.Literal;

/** The booleans as values. There is one of each, so they are compared by identity. */
final class Truth {
    static final Value TRUE = new Value.Quoted(Value.nodeOf(Literal.TRUE), null);
    static final Value FALSE = new Value.Quoted(Value.nodeOf(Literal.FALSE), null);

    private Truth() {}

    static Value of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    static boolean is(Value value) {
        return value == TRUE || value == FALSE;
    }
}
