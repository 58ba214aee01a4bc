package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Position;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Substitution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Rebuilds what a step of a derivation leaves implicit, from the steps between it and the root. */
final class Judgements {
    private static final int STEP_COST = 4;
    private static final int BINDER_COST = 15;

    private Judgements() {}

    static Judgement of(Derivation step, Budget budget) {
        Context context = step.goal.context();
        List<String> names = new ArrayList<>();
        Map<String, Integer> suffixes = new HashMap<>();
        Type type = step.goal.type();
        List<Derivation.Action> sequence = new ArrayList<>();
        for (Derivation premise : pathTo(step)) {
            budget.spend(STEP_COST);
            Derivation.Action action = requireNonNull(premise.parent);
            if (action instanceof Derivation.Push push && push.argument() == premise) {
                type = push.argumentType();
                sequence.clear();
                continue;
            }
            sequence.add(action);
            if (action instanceof Derivation.Pop pop) {
                budget.spend(BINDER_COST);
                String name = unusedName(pop.variable().name(), context, suffixes);
                names.add(name);
                context = context.with(name, pop.variable().type());
            }
        }
        Type left = type instanceof Arrow arrow ? after(sequence, arrow, budget) : type;
        return new Judgement(context, open(step.node, names, budget), left);
    }

    static Position positionOf(Derivation step) {
        Position position = Position.root();
        for (Derivation premise : pathTo(step)) {
            boolean inside = premise.parent instanceof Derivation.Push push && push.argument() == premise;
            position = inside ? position.argument() : position.next();
        }
        return position;
    }

    /** The steps after the root, up to this one. */
    private static Deque<Derivation> pathTo(Derivation step) {
        Deque<Derivation> path = new ArrayDeque<>();
        for (Derivation at = step; at.parent != null; at = at.parent) {
            path.push(at);
        }
        return path;
    }

    private static String unusedName(String hint, Context context, Map<String, Integer> suffixes) {
        String stem = hint.equals("_") ? "x" : hint;
        String name = stem;
        while (context.typeOf(name).isDefined()) {
            name = stem + suffixes.merge(stem, 1, Integer::sum);
        }
        return name;
    }

    private static Term open(Node node, List<String> names, Budget budget) {
        IntFunction<Substitution.Meaning> loose =
                index -> Substitution.Instance.of(new Node.Free(names.get(names.size() - 1 - index), Node.nil()));
        return Substitution.apply(new Substitution.Instance(node, loose, null), budget)
                .toTerm();
    }

    /** The type of what is left of a sequence of this type after these actions. */
    private static Arrow after(List<Derivation.Action> actions, Arrow type, Budget budget) {
        if (actions.isEmpty()) {
            return type;
        }
        Stacks<Type> stacks = new Stacks<>();
        type.inputs().stacks().forEach((location, entries) -> entries.forEach(entry -> stacks.push(location, entry)));
        for (Derivation.Action action : actions) {
            Arrow effect = trackedEffectOf(action);
            budget.spend(STEP_COST
                    + effect.inputs().entries().size()
                    + effect.outputs().entries().size());
            effect.inputs().stacks().forEach((location, entries) -> entries.forEach(entry -> stacks.pop(location)));
            effect.outputs()
                    .stacks()
                    .forEach((location, entries) -> entries.forEach(entry -> stacks.push(location, entry)));
        }
        Map<Location, List<Type>> held = new HashMap<>();
        stacks.forEach(held::put);
        MemoryType inputs = MemoryType.empty();
        for (Map.Entry<Location, List<Type>> stack : held.entrySet()) {
            inputs = inputs.pushAll(stack.getKey(), stack.getValue());
        }
        return Arrow.of(inputs, type.outputs());
    }

    /** The type of an action by itself. */
    static Arrow effectOf(Derivation.Action action) {
        return switch (action.rule()) {
            case PUSH -> {
                Derivation.Push push = (Derivation.Push) action;
                yield Arrow.of(MemoryType.empty(), MemoryType.of(push.location(), push.argumentType()));
            }
            case POP -> {
                Derivation.Pop pop = (Derivation.Pop) action;
                yield Arrow.of(MemoryType.of(pop.location(), pop.variable().type()), MemoryType.empty());
            }
            case CALL -> ((Derivation.Call) action).type();
            case OPERATION -> ((Derivation.Operation) action).operator().type();
            case IF -> Conditional.IF.typeAt(((Derivation.If) action).branchType());
            case NIL, BASE, VALUE -> throw new AssertionError(action.rule() + " is not the rule of an action");
        };
    }

    /** What an action does to the stacks that types keep track of: nothing, if it is on a declared location. */
    static Arrow trackedEffectOf(Derivation.Action action) {
        boolean declared = (action instanceof Derivation.Push push && action.goal.declaration(push.location()) != null)
                || (action instanceof Derivation.Pop pop && action.goal.declaration(pop.location()) != null);
        return declared ? Arrow.empty() : effectOf(action);
    }
}
