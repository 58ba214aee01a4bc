package dev.fmc.types;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.sharing.TypeTable;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trusted checker, complete for terms whose binders are all annotated. It says only yes or no.
 *
 * <p>It applies the {@link TypingRules} along each sequence, on stacks of types. A pushed term stays unchecked until
 * something consumes it, which fixes the type it must have. It is checked at that type once its sequence has ended.
 */
final class Kernel {
    private static final int STEP_COST = 4;

    private final Derivation.Goal goal;
    private final TypeTable types;
    private final Budget budget;
    private final Stacks<Entry> stacks = new Stacks<>();
    /** By level. Arguments are checked last to first, so none overwrites a binder that another still needs. */
    private final List<Derivation.Bound> scope = new ArrayList<>();

    private final Deque<Derivation.Push> unchecked = new ArrayDeque<>();

    /** What a stack holds. */
    sealed interface Entry {}

    record Typed(Type type) implements Entry {}

    record Pushed(Derivation.Push step) implements Entry {}

    record Chosen(Derivation.If step, Entry first, Entry second) implements Entry {}

    private Kernel(Derivation.Goal goal, TypeTable types, Budget budget) {
        this.goal = goal;
        this.types = types;
        this.budget = budget;
    }

    /** The derivation; none if the term lacks the type or an annotation. */
    static Option<Derivation> check(Node term, Derivation.Goal goal, TypeTable types, Budget budget) {
        budget.checkSize(Math.max(term.size(), goal.type().size()));
        try {
            return Option.some(new Kernel(goal, types, budget).derive(term));
        } catch (Refusal refusal) {
            return Option.none();
        }
    }

    private Derivation derive(Node term) {
        TypingRules rules = new TypingRules(this, goal);
        Derivation root = derive(rules, term, goal.type(), null);
        while (!unchecked.isEmpty()) {
            Derivation.Push push = unchecked.pop();
            scope.subList(push.depth, scope.size()).clear();
            push.argument = derive(rules, ((Node.Push) push.node).argument(), push.argumentType(), push);
        }
        return root;
    }

    private Derivation derive(TypingRules rules, Node term, Type type, Derivation.@Nullable Push parent) {
        budget.spend(STEP_COST);
        if (!(type instanceof Arrow arrow)) {
            return rules.base(term, (BaseType) type, parent);
        }
        produce(arrow.inputs());
        budget.spend(STEP_COST);
        Derivation first = rules.action(term, arrow, parent);
        for (Derivation at = first; at instanceof Derivation.Action action; at = action.rest()) {
            budget.spend(STEP_COST);
            action.rest = rules.action(((Node.Action) action.node).rest(), arrow, action);
        }
        return first;
    }

    /** The step of a push, whose argument is checked later. */
    Derivation.Push postpone(Node.Push push, Derivation.@Nullable Action parent) {
        Derivation.Push step = new Derivation.Push(goal, parent, push, scope.size());
        unchecked.push(step);
        return step;
    }

    Derivation.Bound bind(Node.Pop pop) {
        Derivation.Bound variable = new Derivation.Bound(scope.size(), pop.name(), admit(pop.annotation()));
        scope.add(variable);
        return variable;
    }

    /** The variable with which a term must start. */
    Derivation.Variable lookUp(Node term) {
        return switch (term.kind()) {
            case BOUND -> scope.get(scope.size() - 1 - ((Node.Bound) term).index());
            case FREE -> {
                String name = ((Node.Free) term).name();
                yield new Derivation.Free(
                        name, admit(goal.context().typeOf(name).getOrNull()));
            }
            case NIL, LITERAL, OPERATOR, IF, PUSH, POP -> throw new Refusal();
        };
    }

    private Type admit(@Nullable Type type) {
        if (type == null) {
            throw new Refusal();
        }
        budget.checkSize(type.size());
        return type;
    }

    void produce(MemoryType memory) {
        memory.stacks().forEach((location, entries) -> entries.forEach(type -> put(location, new Typed(type))));
    }

    void consume(MemoryType memory) {
        memory.stacks().forEach((location, entries) -> {
            for (int i = entries.size() - 1; i >= 0; i--) {
                expect(take(location), entries.get(i));
            }
        });
    }

    void put(Location location, Entry entry) {
        budget.spend(2);
        stacks.push(location, entry);
        budget.checkSize(stacks.size());
    }

    Entry take(Location location) {
        require(stacks.height(location) > 0);
        return stacks.pop(location);
    }

    boolean isEmpty() {
        return stacks.size() == 0;
    }

    void expect(Entry entry, Type type) {
        Deque<Entry> pending = new ArrayDeque<>(1);
        for (Entry next = entry; next != null; next = pending.poll()) {
            if (next instanceof Typed typed) {
                require(types.same(typed.type(), type));
            } else if (next instanceof Pushed pushed) {
                pushed.step().argumentType = type;
            } else if (next instanceof Chosen chosen) {
                chosen.step().branchType = type;
                pending.push(chosen.first());
                pending.push(chosen.second());
            } else {
                throw new AssertionError("no case for " + next.getClass());
            }
        }
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new Refusal();
        }
    }

    /** No rule applies. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal() {
            super(null, null, false, false);
        }
    }
}
