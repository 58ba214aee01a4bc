package dev.fmc.ccc.readback;

import dev.fmc.ccc.symbolic.SymbolicValue;
import dev.fmc.ccc.symbolic.TypeShape;

/** What a node of a λ-term is, apart from its parts. Types are gathered, and a binder is known by its level. */
sealed interface Label {
    record Variable(int level, int index) implements Label {}

    record Const(SymbolicValue.Const value) implements Label {}

    /** Its parts are the function, which has this type, and then the arguments. */
    record Application(TypeShape type) implements Label {}

    /** Its one part is an application with several outputs. */
    record Projection(int index) implements Label {}

    /** Its parts are the outputs. Its level is greater than that of any variable free in it. */
    record Abstraction(int level, TypeShape type) implements Label {}
}
