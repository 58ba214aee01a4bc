package dev.fmc.reduction.rewriting;

import dev.fmc.core.Limit;
import dev.fmc.core.Location;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The actions of a term, numbered in the order of its text, with what the side conditions of the rules ask about them.
 * Made in linear time; every question takes constant time.
 */
final class TermOutline {
    /** No such action. */
    static final int NONE = -1;

    private static final int COST_PER_ACTION = 4;

    private final Node.Action[] actions;
    /** For a bound variable its pop, and for a pop the number of its variable's occurrences. */
    private final int[] binding;

    private final int[] following;

    TermOutline(Node term, Budget budget) {
        budget.checkSize(term.size());
        actions = new Node.Action[budget.length(Limit.SIZE, term.size())];
        binding = new int[actions.length];
        following = new int[actions.length];
        number(term, budget);
        Arrays.fill(following, NONE);
        link(first());
        for (int i = 0; i < actions.length; i++) {
            if (actions[i] instanceof Node.Push) {
                link(argument(i));
            }
        }
    }

    private void number(Node term, Budget budget) {
        Ints scope = new Ints();
        for (Walk walk = new Walk(term); walk.next(); ) {
            if (walk.node() instanceof Node.Action action) {
                budget.spend(COST_PER_ACTION);
                int i = (int) walk.index();
                actions[i] = action;
                scope.truncate(walk.depth());
                if (action instanceof Node.Pop) {
                    scope.push(i);
                } else if (action instanceof Node.Bound variable) {
                    binding[i] = scope.get(walk.depth() - 1 - variable.index());
                    binding[binding[i]]++;
                }
            }
        }
    }

    private void link(int spine) {
        Map<Location, Integer> latest = new HashMap<>();
        for (int i = spine; i != NONE; i = next(i)) {
            Location location = location(actions[i]);
            if (location == null) {
                latest = new HashMap<>();
            } else {
                Integer previous = latest.put(location, i);
                if (previous != null) {
                    following[previous] = i;
                }
            }
        }
    }

    /** The location of a push or a pop; null for a variable or a constant, which end a head context. */
    static @Nullable Location location(Node action) {
        return switch (action.kind()) {
            case PUSH -> ((Node.Push) action).location();
            case POP -> ((Node.Pop) action).location();
            case NIL, BOUND, FREE, LITERAL, OPERATOR, IF -> null;
        };
    }

    int size() {
        return actions.length;
    }

    Node.Action action(int i) {
        return actions[i];
    }

    int first() {
        return actions.length == 0 ? NONE : 0;
    }

    /** The next action on the same spine. */
    int next(int i) {
        Node rest = actions[i].rest();
        return rest.size() == 0 ? NONE : i + (int) (actions[i].size() - rest.size());
    }

    /** The first action in the argument of a push. */
    int argument(int push) {
        return ((Node.Push) actions[push]).argument().size() == 0 ? NONE : push + 1;
    }

    /** The next action on the location {@code a} of this one, if only a head context without {@code a} is between. */
    int following(int i) {
        return following[i];
    }

    /** The pop that binds a variable. */
    int binder(int variable) {
        return binding[variable];
    }

    /** How often the variable of a pop occurs. */
    int occurrences(int pop) {
        return binding[pop];
    }
}
