package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * An action on the spine of a normal form, linked to the one before it. Arguments are not yet normalised. The most
 * common item, a push on the main location that starts its spine, is just the {@link Closure} of its argument.
 */
abstract sealed class Item permits Closure, Item.Linked {
    /** A push on the main location. */
    static Item push(Closure argument, @Nullable Item earlier) {
        return earlier == null ? argument : new Push(argument, Location.MAIN, earlier);
    }

    final @Nullable Item earlier() {
        return this instanceof Closure ? null : ((Linked) this).earlier;
    }

    final boolean isPush() {
        return this instanceof Closure || this instanceof Push || this instanceof Operand;
    }

    /** The location of any push. */
    final Location location() {
        return this instanceof Push push ? push.location : Location.MAIN;
    }

    /** The argument of a push that is no {@link Operand}. */
    final Closure argument() {
        return this instanceof Closure closure ? closure : ((Push) this).argument;
    }

    abstract static sealed class Linked extends Item {
        private final @Nullable Item earlier;

        private Linked(@Nullable Item earlier) {
            this.earlier = earlier;
        }
    }

    /** A push of a closure. */
    static final class Push extends Linked {
        private final Closure argument;
        private final Location location;

        Push(Closure argument, Location location, @Nullable Item earlier) {
            super(earlier);
            this.argument = argument;
            this.location = location;
        }
    }

    /** A push on the main location whose argument δ has evaluated, and found to be no literal. */
    static final class Operand extends Linked {
        final Spine spine;

        Operand(Spine spine, @Nullable Item earlier) {
            super(earlier);
            this.spine = spine;
        }
    }

    /** A call of the variable that has this de Bruijn index in the normal form. */
    static final class Call extends Linked {
        final int index;

        Call(int index, @Nullable Item earlier) {
            super(earlier);
            this.index = index;
        }
    }

    /** A pop that met no push, a free variable or a constant: the first action of this node, unchanged. */
    static final class Copy extends Linked {
        final Node.Action action;

        Copy(Node.Action action, @Nullable Item earlier) {
            super(earlier);
            this.action = action;
        }
    }
}
