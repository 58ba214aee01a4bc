package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.stream.IntStream;

/** The immutable parts that nearly every term needs, made once. */
final class CommonParts {
    private static final int NEAR = 64;

    private static final Node[] CALLS = IntStream.range(0, NEAR)
            .mapToObj(index -> new Node.Bound(index, Node.nil()))
            .toArray(Node[]::new);
    private static final Thunk[] BINDERS =
            IntStream.range(0, NEAR).mapToObj(Thunk::binder).toArray(Thunk[]::new);
    private static final Node[] APPLICATIONS = new Node[Sharing.FEW + 1];

    static {
        for (int arity = 0; arity < APPLICATIONS.length; arity++) {
            APPLICATIONS[arity] = call(arity);
            for (int index = arity - 1; index >= 0; index--) {
                APPLICATIONS[arity] = new Node.Push(call(index), Location.MAIN, APPLICATIONS[arity]);
            }
        }
    }

    private CommonParts() {}

    /** A bound variable that ends its spine. */
    static Node call(int index) {
        return index < NEAR ? CALLS[index] : new Node.Bound(index, Node.nil());
    }

    static Thunk binder(int level) {
        return level < NEAR ? BINDERS[level] : Thunk.binder(level);
    }

    /** {@code [x0]…[xn-1].xn}, for at most {@link Sharing#FEW} pushes. */
    static Node application(int arity) {
        return APPLICATIONS[arity];
    }
}
