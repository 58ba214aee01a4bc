package dev.fmc.types;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The trusted checker, complete for terms whose binders are all annotated. It says only yes or no.
 *
 * <p>It runs each sequence on stacks of types. A pushed term stays unchecked until something consumes it, which fixes
 * the type it must have. It is checked at that type once its sequence has ended.
 */
final class Kernel {
    private static final int STEP_COST = 4;

    private final Derivation.Goal goal;
    private final TypeTable types;
    private final Budget budget;
    private final Map<Location, Deque<Entry>> stacks = new HashMap<>();
    private long held;
    /** By level. Arguments are checked last to first, so none overwrites a binder that another still needs. */
    private final List<Derivation.Bound> scope = new ArrayList<>();

    private final Deque<Derivation.Push> unchecked = new ArrayDeque<>();

    /** What a stack holds. */
    private sealed interface Entry {}

    private record Typed(Type type) implements Entry {}

    private record Pushed(Derivation.Push step) implements Entry {}

    private record Chosen(Derivation.If step, Entry first, Entry second) implements Entry {}

    private Kernel(Derivation.Goal goal, TypeTable types, Budget budget) {
        this.goal = goal;
        this.types = types;
        this.budget = budget;
    }

    /** The derivation; none if the term lacks the type or an annotation. */
    static Option<Derivation> check(Node term, Context context, Type type, TypeTable types, Budget budget) {
        budget.checkSize(Math.max(term.size(), type.size()));
        try {
            return Option.some(new Kernel(new Derivation.Goal(context, type), types, budget).derive(term));
        } catch (Refusal refusal) {
            return Option.none();
        }
    }

    private Derivation derive(Node term) {
        Derivation root = derive(term, goal.type(), null);
        while (!unchecked.isEmpty()) {
            Derivation.Push push = unchecked.pop();
            scope.subList(push.depth, scope.size()).clear();
            push.argument = derive(((Node.Push) push.node).argument(), push.argumentType(), push);
        }
        return root;
    }

    private Derivation derive(Node term, Type type, Derivation.@Nullable Push parent) {
        budget.spend(STEP_COST);
        if (!(type instanceof Arrow arrow)) {
            return value(term, type, parent);
        }
        produce(arrow.inputs());
        Derivation first = step(term, parent);
        for (Derivation at = first; at instanceof Derivation.Action action; at = action.rest()) {
            action.rest = step(((Node.Action) action.node).rest(), action);
        }
        consume(arrow.outputs());
        require(held == 0);
        return first;
    }

    private Derivation value(Node term, Type type, Derivation.@Nullable Push parent) {
        require(term.size() == 1);
        if (term instanceof Node.Const action && action.constant() instanceof Literal literal) {
            require(literal.type().equals(type));
            return new Derivation.Value(goal, parent, action);
        }
        Derivation.Variable variable = variable(term);
        require(variable.type().equals(type));
        return new Derivation.Base(goal, parent, term, variable);
    }

    private Derivation step(Node node, Derivation.@Nullable Action parent) {
        budget.spend(STEP_COST);
        if (node instanceof Node.Nil) {
            return new Derivation.Nil(goal, parent);
        } else if (node instanceof Node.Push push) {
            Derivation.Push step = new Derivation.Push(goal, parent, push, scope.size());
            unchecked.push(step);
            put(push.location(), new Pushed(step));
            return step;
        } else if (node instanceof Node.Pop pop) {
            Derivation.Bound variable = new Derivation.Bound(scope.size(), pop.name(), admit(pop.annotation()));
            expect(take(pop.location()), variable.type());
            scope.add(variable);
            return new Derivation.Pop(goal, parent, pop, variable);
        } else if (node instanceof Node.Const action && action.constant() instanceof Conditional) {
            Derivation.If step = new Derivation.If(goal, parent, action);
            expect(take(Location.MAIN), Type.B);
            put(Location.MAIN, new Chosen(step, take(Location.MAIN), take(Location.MAIN)));
            return step;
        } else if (node instanceof Node.Const action && action.constant() instanceof Operator operator) {
            call(operator.type());
            return new Derivation.Operation(goal, parent, action);
        }
        Derivation.Variable variable = variable(node);
        require(variable.type() instanceof Arrow);
        call((Arrow) variable.type());
        return new Derivation.Call(goal, parent, node, variable);
    }

    private Derivation.Variable variable(Node node) {
        if (node instanceof Node.Bound bound) {
            return scope.get(scope.size() - 1 - bound.index());
        } else if (node instanceof Node.Free free) {
            return new Derivation.Free(
                    free.name(), admit(goal.context().typeOf(free.name()).getOrNull()));
        }
        throw new Refusal();
    }

    private Type admit(@Nullable Type type) {
        if (type == null) {
            throw new Refusal();
        }
        budget.checkSize(type.size());
        return type;
    }

    private void call(Arrow type) {
        consume(type.inputs());
        produce(type.outputs());
    }

    private void produce(MemoryType memory) {
        memory.stacks().forEach((location, entries) -> entries.forEach(type -> put(location, new Typed(type))));
    }

    private void consume(MemoryType memory) {
        memory.stacks().forEach((location, entries) -> {
            for (int i = entries.size() - 1; i >= 0; i--) {
                expect(take(location), entries.get(i));
            }
        });
    }

    private void put(Location location, Entry entry) {
        budget.spend(2);
        budget.checkSize(++held);
        stacks.computeIfAbsent(location, key -> new ArrayDeque<>(1)).push(entry);
    }

    private Entry take(Location location) {
        Deque<Entry> stack = stacks.get(location);
        if (stack == null || stack.isEmpty()) {
            throw new Refusal();
        }
        held--;
        return stack.pop();
    }

    private void expect(Entry entry, Type type) {
        Deque<Entry> pending = new ArrayDeque<>(1);
        for (Entry next = entry; next != null; next = pending.poll()) {
            if (next instanceof Pushed pushed) {
                pushed.step().argumentType = type;
            } else if (next instanceof Chosen chosen) {
                chosen.step().branchType = type;
                pending.push(chosen.first());
                pending.push(chosen.second());
            } else {
                require(types.same(((Typed) next).type(), type));
            }
        }
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new Refusal();
        }
    }

    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal() {
            super(null, null, false, false);
        }
    }
}
