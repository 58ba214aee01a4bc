package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * Lets a large normal form share the small subterms that it repeats. Most of the time that such a form takes is the
 * collector's, which copies what has been built so far.
 */
final class RecentPushes {
    /** A smaller normal form is not worth the table, and a larger subterm would save little more than its parts do. */
    private static final int LARGE = 1 << 10;

    private static final int SLOTS = 1 << 8;

    private Node @Nullable [] byHash;

    /** The push with these very parts, in a normal form of this size so far: a recent one, or else a new one. */
    @SuppressWarnings("ReferenceEquality") // Equal parts are mostly shared already, and a miss costs only memory.
    Node push(Node argument, Location location, Node rest, long size) {
        if (size < LARGE || argument.size() + rest.size() >= LARGE) {
            return new Node.Push(argument, location, rest);
        } else if (byHash == null) {
            byHash = new Node[SLOTS];
        }
        int slot = Sizes.mix(argument.hashCode(), rest.hashCode()) & (SLOTS - 1);
        if (byHash[slot] instanceof Node.Push known
                && known.argument() == argument
                && known.location() == location
                && known.rest() == rest) {
            return known;
        }
        byHash[slot] = new Node.Push(argument, location, rest);
        return byHash[slot];
    }
}
