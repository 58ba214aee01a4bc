package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.stream.IntStream;

/**
 * An action on a {@link Spine}. The argument of a push is not yet normalised. A push on the main location, by far the
 * most common, is just the {@link Closure} of its argument.
 */
abstract sealed class Item permits Closure, Item.Push, Item.Operand, Item.Call, Item.Copy {
    /** The location of an item that is some kind of push. */
    final Location location() {
        return this instanceof Push push ? push.location : Location.MAIN;
    }

    /** A push on another location than the main one. */
    static final class Push extends Item {
        private final Location location;
        final Closure argument;

        Push(Location location, Closure argument) {
            this.location = location;
            this.argument = argument;
        }
    }

    /** A push on the main location whose argument δ has evaluated, and found to be no literal. */
    static final class Operand extends Item {
        final Spine argument;

        Operand(Spine argument) {
            this.argument = argument;
        }
    }

    /** A call of the variable that has this de Bruijn index in the normal form. */
    static final class Call extends Item {
        /** Near variables are shared, as items and as nodes. */
        private static final Call[] NEAR = IntStream.range(0, 64).mapToObj(Call::new).toArray(Call[]::new);

        final int index;
        private final Node alone;

        private Call(int index) {
            this.index = index;
            this.alone = new Node.Bound(index, Node.nil());
        }

        static Call of(int index) {
            return index < NEAR.length ? NEAR[index] : new Call(index);
        }

        Node before(Node rest) {
            return rest instanceof Node.Nil ? alone : new Node.Bound(index, rest);
        }
    }

    /** A pop that met no push, a free variable or a constant: the first action of this node, unchanged. */
    static final class Copy extends Item {
        final Node.Action action;

        Copy(Node.Action action) {
            this.action = action;
        }
    }
}
