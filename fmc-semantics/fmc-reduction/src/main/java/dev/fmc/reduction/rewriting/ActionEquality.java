package dev.fmc.reduction.rewriting;

import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.collections.IdentityPair;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares two actions under a budget, but not their arguments or what follows them. */
public final class ActionEquality {
    private static final int SMALL = 32;
    private static final int LARGE = 1 << 20;

    private final Budget budget;
    /** One large type may annotate many binders, so it is compared once. */
    private final Set<IdentityPair> equalTypes = new HashSet<>();

    public ActionEquality(Budget budget) {
        this.budget = budget;
    }

    public boolean agree(Node.Action left, Node.Action right) {
        return switch (left.kind()) {
            case BOUND -> right instanceof Node.Bound b && ((Node.Bound) left).index() == b.index();
            case FREE ->
                right instanceof Node.Free b && ((Node.Free) left).name().equals(b.name());
            case LITERAL, OPERATOR, IF ->
                right instanceof Node.Const b && agree(((Node.Const) left).constant(), b.constant());
            case PUSH ->
                right instanceof Node.Push b && ((Node.Push) left).location().equals(b.location());
            case POP ->
                right instanceof Node.Pop b
                        && ((Node.Pop) left).location().equals(b.location())
                        && agree(((Node.Pop) left).annotation(), b.annotation());
            case NIL -> throw left.unexpected();
        };
    }

    private boolean agree(Constant left, Constant right) {
        if (left instanceof Literal literal) {
            Primitives.admit(literal, budget);
        }
        return left.equals(right);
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
