package dev.fmc.core.constants;

import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;

/** The forms of a constant. Dispatch by a {@code switch} on this, so that javac finds what a new form must reach. */
public enum ConstantKind {
    LITERAL,
    OPERATOR,
    IF;

    public static ConstantKind of(Constant constant) {
        if (constant instanceof Literal) {
            return LITERAL;
        } else if (constant instanceof Operator) {
            return OPERATOR;
        } else if (constant instanceof Conditional conditional) {
            return switch (conditional) {
                case IF -> IF;
            };
        }
        throw new AssertionError("no kind for " + constant.getClass());
    }
}
