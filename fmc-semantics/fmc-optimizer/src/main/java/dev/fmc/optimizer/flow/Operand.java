package dev.fmc.optimizer.flow;

import dev.fmc.core.Literal;
import dev.fmc.core.nameless.Origin;
import org.jspecify.annotations.Nullable;

/** What residual code can push. */
public sealed interface Operand permits Temporary, Region, Operand.Immediate, Operand.Global {
    /** The forms of an operand. */
    enum Kind {
        TEMPORARY,
        REGION,
        IMMEDIATE,
        GLOBAL
    }

    Kind kind();

    /** The origin of the action that made this. */
    @Nullable
    Origin origin();

    /**
     * A literal.
     *
     * @param folded whether the evaluator computed it, so that there is no end to such literals
     */
    record Immediate(
            Literal literal, boolean folded, @Nullable Origin origin) implements Operand {
        @Override
        public Kind kind() {
            return Kind.IMMEDIATE;
        }
    }

    /** A definition of the result, or a variable of an open term's context. */
    record Global(String name, @Nullable Origin origin) implements Operand {
        @Override
        public Kind kind() {
            return Kind.GLOBAL;
        }
    }
}
