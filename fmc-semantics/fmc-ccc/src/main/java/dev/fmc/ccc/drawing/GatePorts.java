package dev.fmc.ccc.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * The wires on one side of a gate, from the top down. The wires of a group, such as one stack, are in an order that has
 * meaning; the groups may be put in any order.
 */
final class GatePorts {
    final List<List<Wire>> groups = new ArrayList<>();

    /** Adds a group of one. */
    void add(Wire wire) {
        groups.add(new ArrayList<>(List.of(wire)));
    }

    List<Wire> wires() {
        List<Wire> wires = new ArrayList<>();
        groups.forEach(wires::addAll);
        return wires;
    }
}
