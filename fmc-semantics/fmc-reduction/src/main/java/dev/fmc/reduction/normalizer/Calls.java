package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import java.util.stream.IntStream;

/** Makes the nodes of bound variables. Most are near and end their spine, and those are shared. */
final class Calls {
    private static final Node[] NEAR = IntStream.range(0, 64)
            .mapToObj(index -> new Node.Bound(index, Node.nil()))
            .toArray(Node[]::new);

    private Calls() {}

    static Node last(int index) {
        return index < NEAR.length ? NEAR[index] : new Node.Bound(index, Node.nil());
    }
}
