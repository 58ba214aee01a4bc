package dev.fmc.reduction.normalizer;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.collections.IdentityPair;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the actions that have no parts: pops, free variables and constants. What follows them is ignored. */
public final class Actions {
    private static final int SMALL = 32;
    private static final int LARGE = 1 << 20;

    private final Budget budget;
    /** One large type may annotate many binders, so it is compared once. */
    private final Set<IdentityPair> equalTypes = new HashSet<>();

    public Actions(Budget budget) {
        this.budget = budget;
    }

    public boolean agree(Node.Action left, Node.Action right) {
        if (left instanceof Node.Pop a && right instanceof Node.Pop b) {
            return a.location().equals(b.location()) && agree(a.annotation(), b.annotation());
        }
        if (left instanceof Node.Const a && right instanceof Node.Const b) {
            if (a.constant() instanceof Literal literal) {
                Primitives.admit(literal, budget);
            }
            return a.constant().equals(b.constant());
        }
        return left instanceof Node.Free a
                && right instanceof Node.Free b
                && a.name().equals(b.name());
    }

    private boolean agree(@Nullable Type left, @Nullable Type right) {
        if (left == null || right == null) {
            return left == null && right == null;
        }
        if (left.size() < SMALL) {
            budget.spend(left.size());
            return left.equals(right);
        }
        IdentityPair pair = new IdentityPair(left, right);
        if (equalTypes.contains(pair)) {
            return true;
        }
        // A type that is larger still is so by sharing, which equality takes once.
        budget.spend(Math.min(left.size(), LARGE));
        return left.equals(right) && equalTypes.add(pair);
    }
}
