package dev.fmc.types.solver;

import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The set of guesses on which a fact rests, as a shared tree of unions. A guess is known by its depth, from 1. */
final class Reason {
    /** The fact follows from the term alone. */
    static final Reason NONE = new Reason(-1, null, null);
    /** The fact holds only of the arrows that are small enough for this round of the search. */
    static final Reason BOUND = new Reason(0, null, null);

    /** Not a reason at all: the round was given up. */
    static final Reason ABANDONED = new Reason(0, null, null);

    /** The depth of the latest guess in the set. */
    final int latest;

    private final @Nullable Reason left;
    private final @Nullable Reason right;

    private Reason(int latest, @Nullable Reason left, @Nullable Reason right) {
        this.latest = latest;
        this.left = left;
        this.right = right;
    }

    static Reason guess(int depth) {
        return new Reason(depth, null, null);
    }

    Reason and(Reason other) {
        if (other == NONE || other == this || other == left || other == right) {
            return this;
        }
        if (this == NONE || this == other.left || this == other.right) {
            return other;
        }
        return new Reason(Math.max(latest, other.latest), this, other);
    }

    /** The guesses in this set that were made before the one at this depth. */
    Reason before(int depth, Budget budget) {
        Reason earlier = NONE;
        Set<Reason> seen = new HashSet<>();
        Deque<Reason> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            budget.spend(2);
            Reason part = pending.pop();
            if (!seen.add(part)) {
                continue;
            }
            if (part.latest < depth) {
                earlier = earlier.and(part);
            } else if (part.left != null && part.right != null) {
                pending.push(part.left);
                pending.push(part.right);
            }
        }
        return earlier;
    }
}
