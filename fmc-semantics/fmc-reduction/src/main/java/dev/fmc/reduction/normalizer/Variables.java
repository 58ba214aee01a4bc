package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import java.util.stream.IntStream;

/** Makes calls of bound variables. Most are {@code x.*} for a near {@code x}, and those are shared. */
final class Variables {
    private static final Node[] ALONE = IntStream.range(0, 64)
            .mapToObj(index -> new Node.Bound(index, Node.nil()))
            .toArray(Node[]::new);

    private Variables() {}

    static Node call(int index, Node rest) {
        return rest instanceof Node.Nil && index < ALONE.length ? ALONE[index] : new Node.Bound(index, rest);
    }
}
