package dev.fmc.ccc.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where wires start and end: a dot, a box, or an edge of a circuit. */
final class Gate {
    enum Kind {
        ENTRY,
        EXIT,
        /** One input. With no output it discards, with one it changes the location, and with two it copies. */
        DOT,
        /** A literal, or a free variable that is pushed. */
        VALUE,
        /** An operator, or {@code if}. */
        OPERATOR,
        CALL,
        /** A pushed term. Its inputs are the variables that it uses, as one group in the order of their capture. */
        THUNK
    }

    final Kind kind;
    /** The lines of text in a box, a row apart: its name, or for {@code if} one beside each input. */
    final List<String> label;

    final GatePorts inputs = new GatePorts();
    final GatePorts outputs = new GatePorts();
    final Band band = new Band();

    /** What is inside a thunk. */
    @Nullable
    Circuit body;

    /** The input at whose height the gate is put; if it has none, the number of wires to put above it. */
    int anchor;

    /** The number of wires that pass above the gate. */
    int slot;

    int left;
    int width;
    int height;

    Gate(Kind kind, String... label) {
        this.kind = kind;
        this.label = List.of(label);
    }

    /** Ends a group of wires here. */
    void consume(List<Wire> group) {
        inputs.groups.add(group);
        group.forEach(wire -> wire.connect(this));
    }

    /** Ends a wire here in the place of another. */
    void replaceInput(Wire old, Wire wire) {
        inputs.groups.forEach(group -> group.replaceAll(input -> input == old ? wire : input));
        wire.connect(this);
    }

    /** The inputs from the top down. Those of a thunk go on inside it, which fixes their heights. */
    List<Wire> inputsDownwards() {
        List<Wire> wires = inputs.wires();
        return body == null
                ? wires
                : body.capturesDownwards().stream().map(wires::get).toList();
    }

    int top() {
        return band.y - height / 2;
    }
}
