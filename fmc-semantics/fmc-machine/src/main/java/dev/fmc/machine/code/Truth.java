package dev.fmc.machine.code;

import dev.fmc.core.Literal;

/** The booleans as values. There is one of each, so they are compared by identity. */
public final class Truth {
    public static final Value TRUE = new Value.Quoted(Value.nodeOf(Literal.TRUE), null);
    public static final Value FALSE = new Value.Quoted(Value.nodeOf(Literal.FALSE), null);

    private Truth() {}

    public static Value of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static boolean is(Value value) {
        return value == TRUE || value == FALSE;
    }
}
