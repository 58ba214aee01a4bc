package dev.fmc.laws.drafts;

import dev.fmc.core.Constant;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One action of a sample. A sample is a list of these, with named variables, so that any part can be cut out. */
public sealed interface Action {
    /** Dispatch by a {@code switch} on this. */
    enum Kind {
        CALL,
        PRIMITIVE,
        PUSH,
        POP
    }

    Kind kind();

    /** {@code x}. */
    record Call(String variable) implements Action {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    /** A literal, an operator or {@code if}. */
    record Primitive(Constant constant) implements Action {
        @Override
        public Kind kind() {
            return Kind.PRIMITIVE;
        }
    }

    /** {@code [N]a}. */
    record Push(Location location, List<Action> argument) implements Action {
        @Override
        public Kind kind() {
            return Kind.PUSH;
        }
    }

    /** {@code a<x:t>}. */
    record Pop(Location location, String variable, @Nullable Type annotation) implements Action {
        @Override
        public Kind kind() {
            return Kind.POP;
        }
    }
}
