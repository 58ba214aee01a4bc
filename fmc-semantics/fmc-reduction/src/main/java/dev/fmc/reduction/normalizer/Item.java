package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/** An action on the spine of a normal form, linked to the one before it. Arguments are not yet normalised. */
abstract sealed class Item {
    final @Nullable Item before;

    private Item(@Nullable Item before) {
        this.before = before;
    }

    /** A push. It is pending, and a pop may still take it, until a variable or a constant follows it. */
    static final class Push extends Item {
        final Location location;
        final Closure argument;

        Push(Location location, Closure argument, @Nullable Item before) {
            super(before);
            this.location = location;
            this.argument = argument;
        }
    }

    /** A call of the variable that has this de Bruijn index in the normal form. */
    static final class Call extends Item {
        final int index;

        Call(int index, @Nullable Item before) {
            super(before);
            this.index = index;
        }
    }

    /** A pop that met no push, a free variable or a constant: the first action of this node, unchanged. */
    static final class Copy extends Item {
        final Node.Action action;

        Copy(Node.Action action, @Nullable Item before) {
            super(before);
            this.action = action;
        }
    }
}
