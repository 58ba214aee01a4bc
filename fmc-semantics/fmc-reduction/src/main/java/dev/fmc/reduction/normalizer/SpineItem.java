package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * An action on the spine of a normal form, linked to the one before it. Arguments are not yet normalised. The most
 * common item, a push on the main location that starts its spine, is just the {@link Thunk} of its argument.
 */
abstract sealed class SpineItem permits Thunk, SpineItem.Linked {
    /** A push on the main location. */
    static SpineItem push(Thunk argument, @Nullable SpineItem earlier) {
        return earlier == null ? argument : new Push(argument, Location.MAIN, earlier);
    }

    final @Nullable SpineItem earlier() {
        return this instanceof Thunk ? null : ((Linked) this).earlier;
    }

    final boolean isPush() {
        return this instanceof Thunk || this instanceof Push || this instanceof Operand;
    }

    /** The location of any push. */
    final Location location() {
        return this instanceof Push push ? push.location : Location.MAIN;
    }

    /** The argument of a push that is no {@link Operand}. */
    final Thunk argument() {
        return this instanceof Thunk thunk ? thunk : ((Push) this).argument;
    }

    abstract static sealed class Linked extends SpineItem {
        private final @Nullable SpineItem earlier;

        private Linked(@Nullable SpineItem earlier) {
            this.earlier = earlier;
        }
    }

    /** A push of a thunk. */
    static final class Push extends Linked {
        private final Thunk argument;
        private final Location location;

        Push(Thunk argument, Location location, @Nullable SpineItem earlier) {
            super(earlier);
            this.argument = argument;
            this.location = location;
        }
    }

    /** A push on the main location whose argument δ has evaluated, and found to be no literal. */
    static final class Operand extends Linked {
        final NormalSpine spine;

        Operand(NormalSpine spine, @Nullable SpineItem earlier) {
            super(earlier);
            this.spine = spine;
        }
    }

    /** A call of the variable that has this de Bruijn index in the normal form. */
    static final class Call extends Linked {
        final int index;

        Call(int index, @Nullable SpineItem earlier) {
            super(earlier);
            this.index = index;
        }
    }

    /** A pop that met no push, a free variable or a constant: the first action of this node, unchanged. */
    static final class Copy extends Linked {
        final Node.Action action;

        Copy(Node.Action action, @Nullable SpineItem earlier) {
            super(earlier);
            this.action = action;
        }
    }
}
