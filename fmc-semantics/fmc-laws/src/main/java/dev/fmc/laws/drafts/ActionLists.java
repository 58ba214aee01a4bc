package dev.fmc.laws.drafts;

import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.dsl.choices.Lists;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Pop;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.Action.Push;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Operations on a term that is held as a list of actions. */
public final class ActionLists {
    private ActionLists() {}

    public static Term toTerm(List<Action> actions) {
        return chain(actions).build();
    }

    private static TermBuilder chain(List<Action> actions) {
        TermBuilder chain = TermBuilder.empty();
        for (Action action : actions) {
            chain = switch (action.kind()) {
                case CALL -> chain.call(((Call) action).variable());
                case PRIMITIVE -> chain.call(((Primitive) action).constant());
                case PUSH -> chain.push(((Push) action).location(), chain(((Push) action).argument()));
                case POP -> {
                    Pop pop = (Pop) action;
                    yield pop.annotation() == null
                            ? chain.pop(pop.location(), pop.variable())
                            : chain.pop(pop.location(), pop.variable(), pop.annotation());
                }
            };
        }
        return chain;
    }

    public static int size(List<Action> actions) {
        int size = actions.size();
        for (Action action : actions) {
            size += action instanceof Push push ? size(push.argument()) : 0;
        }
        return size;
    }

    /** The number of pushes that the innermost action, or nil, stands inside. */
    public static int depth(List<Action> actions) {
        int depth = 0;
        for (Action action : actions) {
            depth = Math.max(depth, action instanceof Push push ? 1 + depth(push.argument()) : 0);
        }
        return depth;
    }

    /** Visits every action, in arguments too. */
    public static void forEach(List<Action> actions, Consumer<Action> visitor) {
        for (Action action : actions) {
            visitor.accept(action);
            if (action instanceof Push push) {
                forEach(push.argument(), visitor);
            }
        }
    }

    /** Replaces every action, in arguments too. */
    public static List<Action> map(List<Action> actions, UnaryOperator<Action> change) {
        return actions.stream()
                .map(action ->
                        action instanceof Push push ? new Push(push.location(), map(push.argument(), change)) : action)
                .map(change)
                .toList();
    }

    public static Set<String> freeVariables(List<Action> actions) {
        Set<String> free = new LinkedHashSet<>();
        for (int i = actions.size() - 1; i >= 0; i--) {
            Action action = actions.get(i);
            boolean unused = switch (action.kind()) {
                case CALL -> free.add(((Call) action).variable());
                case PUSH -> free.addAll(freeVariables(((Push) action).argument()));
                case POP -> free.remove(((Pop) action).variable());
                case PRIMITIVE -> false;
            };
        }
        return free;
    }

    /** Gives the pops of the spine new names with a prefix, so that they capture nothing in what is written after. */
    public static List<Action> apart(List<Action> actions, String prefix) {
        List<Action> result = actions;
        for (int i = actions.size() - 1; i >= 0; i--) {
            if (result.get(i) instanceof Pop pop) {
                List<Action> rest =
                        inline(result.subList(i + 1, result.size()), pop.variable(), List.of(new Call(prefix + i)));
                result = Lists.concat(
                        Lists.with(result.subList(0, i + 1), i, new Pop(pop.location(), prefix + i, pop.annotation())),
                        rest);
            }
        }
        return result;
    }

    /** Writes actions in place of a free variable. This may capture, which is harmless in a proposal to shrink. */
    static List<Action> inline(List<Action> actions, String variable, List<Action> replacement) {
        List<Action> result = new ArrayList<>();
        boolean free = true;
        for (Action action : actions) {
            if (free && action instanceof Call call && call.variable().equals(variable)) {
                result.addAll(replacement);
            } else if (free && action instanceof Push push) {
                result.add(new Push(push.location(), inline(push.argument(), variable, replacement)));
            } else {
                free &= !(action instanceof Pop pop && pop.variable().equals(variable));
                result.add(action);
            }
        }
        return result;
    }
}
