package dev.fmc.types;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Runs a small closed term whose inputs have base types, choosing branches at random, and watches one location. */
final class Usage {
    private static final Closure DATUM = new Closure(Node.nil(), List.empty());

    int deepest;
    int pushes;
    int pops;

    private final Map<Location, Deque<Closure>> stacks = new HashMap<>();
    private final Location watched;
    private final Random random;

    private record Closure(Node term, List<Closure> environment) {}

    Usage(TypedTerm typed, Location watched, long seed) {
        this.watched = watched;
        this.random = new Random(seed);
        ((Arrow) typed.type()).inputs().stacks().forEach((at, types) -> types.forEach(type -> push(at, DATUM)));
        pushes = 0;
        run(new Closure(Node.of(typed.term()), List.empty()));
    }

    private void run(Closure closure) {
        List<Closure> environment = closure.environment();
        for (Node node = closure.term(); node instanceof Node.Action action; node = action.rest()) {
            if (action instanceof Node.Push push) {
                push(push.location(), new Closure(push.argument(), environment));
            } else if (action instanceof Node.Pop pop) {
                environment = environment.prepend(pop(pop.location()));
            } else if (action instanceof Node.Bound variable) {
                run(environment.get(variable.index()));
            } else if (((Node.Const) action).constant() instanceof Conditional) {
                push(Location.MAIN, List.fill(3, () -> pop(Location.MAIN)).get(1 + random.nextInt(2)));
            } else {
                Arrow type = ((Operator) ((Node.Const) action).constant()).type();
                type.inputs().entries().forEach(operand -> pop(Location.MAIN));
                type.outputs().entries().forEach(result -> push(Location.MAIN, DATUM));
            }
        }
    }

    private void push(Location location, Closure entry) {
        stack(location).push(entry);
        pushes += location.equals(watched) ? 1 : 0;
        deepest = Math.max(deepest, stack(watched).size());
    }

    private Closure pop(Location location) {
        pops += location.equals(watched) ? 1 : 0;
        return stack(location).pop();
    }

    private Deque<Closure> stack(Location location) {
        return stacks.computeIfAbsent(location, key -> new ArrayDeque<>());
    }
}
