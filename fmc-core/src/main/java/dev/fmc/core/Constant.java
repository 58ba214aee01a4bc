package dev.fmc.core;

import dev.fmc.core.nameless.Node;

/** A constant of a {@link Signature}. Its {@code toString} is its text. */
public sealed interface Constant extends Phrase permits Literal, Operator, Conditional {
    /** The term that consists of this constant alone. */
    default Term toTerm() {
        return new Node.Const(this, Node.nil()).toTerm();
    }
}
