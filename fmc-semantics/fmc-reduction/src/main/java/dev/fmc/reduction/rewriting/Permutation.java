package dev.fmc.reduction.rewriting;

import static dev.fmc.reduction.rewriting.TermOutline.NONE;

import dev.fmc.core.Location;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.HashMap;
import java.util.Map;

/**
 * Permutation equivalence in linear time. Actions on one location keep their order, and none passes a variable or a
 * constant. So within a head context the n-th action on a location can only match the n-th on that location in the
 * other term. If all match, and variables have matching binders, both terms order the same dependencies, and swaps
 * lead from one to the other.
 */
public final class Permutation {
    private final TermOutline left;
    private final TermOutline right;
    private final ActionEquality actions;
    /** For each action on the left, its match on the right. */
    private final int[] match;
    /** Pushes on the left whose arguments are still to be compared. */
    private final Ints pushes = new Ints();

    private Permutation(TermOutline left, TermOutline right, Budget budget) {
        this.left = left;
        this.right = right;
        this.actions = new ActionEquality(budget);
        this.match = new int[left.size()];
    }

    public static boolean equivalent(Node left, Node right, Budget budget) {
        return left.size() == right.size()
                && new Permutation(new TermOutline(left, budget), new TermOutline(right, budget), budget).holds(budget);
    }

    private boolean holds(Budget budget) {
        boolean holds = spinesMatch(left.first(), right.first(), budget);
        while (holds && !pushes.isEmpty()) {
            int push = pushes.pop();
            holds = spinesMatch(left.argument(push), right.argument(match[push]), budget);
        }
        return holds;
    }

    private boolean spinesMatch(int firstLeft, int firstRight, Budget budget) {
        // For each location, the first action of the right head context that has no match yet.
        Map<Location, Integer> unmatched = headContext(firstRight);
        int j = firstRight;
        for (int i = firstLeft; i != NONE; i = left.next(i), j = right.next(j)) {
            budget.spend(4);
            Location location = TermOutline.location(left.action(i));
            if (j == NONE || (location == null) != (TermOutline.location(right.action(j)) == null)) {
                return false;
            }
            match[i] = location == null ? j : unmatched.getOrDefault(location, NONE);
            if (match[i] == NONE || !actionsMatch(i, match[i])) {
                return false;
            }
            if (location == null) {
                unmatched = headContext(right.next(j));
            } else {
                unmatched.put(location, right.following(match[i]));
            }
        }
        return j == NONE;
    }

    /** The first action on each location in the head context that starts here on the right. */
    private Map<Location, Integer> headContext(int start) {
        Map<Location, Integer> firsts = new HashMap<>();
        for (int j = start; j != NONE; j = right.next(j)) {
            Location location = TermOutline.location(right.action(j));
            if (location == null) {
                break;
            }
            firsts.putIfAbsent(location, j);
        }
        return firsts;
    }

    private boolean actionsMatch(int i, int j) {
        if (left.action(i) instanceof Node.Push) {
            pushes.push(i);
        }
        return left.action(i) instanceof Node.Bound
                ? right.action(j) instanceof Node.Bound && match[left.binder(i)] == right.binder(j)
                : actions.agree(left.action(i), right.action(j));
    }
}
