package dev.fmc.core;

import dev.fmc.core.metering.Sizes;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A path to an action of a term. It is a list of offsets: skip so many actions, enter the argument of the push found
 * there, skip so many more, and so on. In {@code [a].[b.c].d}, {@code c} is at {@code 1.1} and {@code d} at {@code 2}.
 * The offset after the last action is the position of the final nil. Immutable.
 */
public final class Position {
    private static final Position ROOT = new Position(null, 0);
    private static final int OFFSETS_SHOWN = 12;

    private final @Nullable Position push;
    private final int offset;
    private final int hash;

    private Position(@Nullable Position push, int offset) {
        if (offset < 0) {
            throw new IllegalArgumentException("an offset cannot be negative: " + offset);
        }
        this.push = push;
        this.offset = offset;
        this.hash = Sizes.mix(push == null ? 0 : push.hash, offset);
    }

    /** The first action of a term. */
    public static Position root() {
        return ROOT;
    }

    /** The position with these offsets, outermost first. */
    public static Position of(int first, int... inner) {
        Position position = new Position(null, first);
        for (int offset : inner) {
            position = new Position(position, offset);
        }
        return position;
    }

    /** The action after this one. */
    public Position next() {
        return skip(1);
    }

    /** The action so many after this one. */
    public Position skip(int actions) {
        return new Position(push, offset + actions);
    }

    /** The first action in the argument of the push at this position. */
    public Position argument() {
        return new Position(this, 0);
    }

    /** The offsets, outermost first. Never empty. */
    public Seq<Integer> offsets() {
        Deque<Integer> offsets = new ArrayDeque<>();
        for (Position at = this; at != null; at = at.push) {
            offsets.push(at.offset);
        }
        return Vector.ofAll(offsets);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && hash == that.hash && offsets().equals(that.offsets());
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The offsets with dots between them. The middle of a very deep path is left out. */
    @Override
    public String toString() {
        Seq<Integer> offsets = offsets();
        int hidden = offsets.size() - 2 * OFFSETS_SHOWN;
        if (hidden <= OFFSETS_SHOWN) {
            return offsets.mkString(".");
        }
        return offsets.take(OFFSETS_SHOWN).mkString(".") + ".(" + hidden + " more)."
                + offsets.takeRight(OFFSETS_SHOWN).mkString(".");
    }
}
