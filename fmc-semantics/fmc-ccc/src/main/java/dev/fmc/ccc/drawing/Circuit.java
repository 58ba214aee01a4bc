package dev.fmc.ccc.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The diagram of one sequence of actions: the whole term, or a pushed term. */
final class Circuit {
    final Gate entry = new Gate(Gate.Kind.ENTRY);
    final Gate exit = new Gate(Gate.Kind.EXIT);

    /** From left to right, with the entry first and the exit last. */
    final List<Gate> gates = new ArrayList<>(List.of(entry));

    /** The outputs of the entry that carry variables from outside. Each continues that input of the thunk. */
    final List<Wire> captures = new ArrayList<>();

    int width;
    int height;

    /** The outputs of the entry that are on the stacks at the start. */
    List<Wire> inputs() {
        Set<Wire> captured = new HashSet<>(captures);
        return entry.outputs.wires().stream()
                .filter(wire -> !captured.contains(wire))
                .toList();
    }

    /** The indices of the captures, by height. */
    List<Integer> capturesDownwards() {
        return IntStream.range(0, captures.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> captures.get(index).band.y))
                .toList();
    }
}
