package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** An action on the spine of a normal form, linked to the one before it. Arguments are not yet normalised. */
abstract sealed class Item {
    final @Nullable Item earlier;

    private Item(@Nullable Item earlier) {
        this.earlier = earlier;
    }

    /** The location of an item that is some kind of push. */
    final Location location() {
        return this instanceof Push push ? push.location : Location.MAIN;
    }

    /** A push of a closure. */
    static final class Push extends Item {
        private final Location location;
        final Closure argument;

        Push(Closure argument, Location location, @Nullable Item earlier) {
            super(earlier);
            this.location = location;
            this.argument = argument;
        }

        /** A whole term, as something to expand. */
        static Push of(Node term) {
            return new Push(new Closure(term, Env.EMPTY), Location.MAIN, null);
        }
    }

    /** A push on the main location whose argument δ has evaluated, and found to be no literal. */
    static final class Operand extends Item {
        final Spine argument;

        Operand(Spine argument, @Nullable Item earlier) {
            super(earlier);
            this.argument = argument;
        }
    }

    /** A call of the variable that has this de Bruijn index in the normal form. */
    static final class Call extends Item {
        final int index;

        Call(int index, @Nullable Item earlier) {
            super(earlier);
            this.index = index;
        }
    }

    /** A pop that met no push, a free variable or a constant: the first action of this node, unchanged. */
    static final class Copy extends Item {
        final Node.Action action;

        Copy(Node.Action action, @Nullable Item earlier) {
            super(earlier);
            this.action = action;
        }
    }
}
