package dev.fmc.ccc.symbolic;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.Shape.Side;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.nameless.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The memory of the symbolic machine. A pushed term has many types, so, as in the checker, it waits here untyped and
 * becomes a {@link Value} at the type at which it is popped.
 */
final class Stacks {
    private record Pushed(Node term, Valuation valuation) {}

    /** The output of an {@code if}, whose type is not known before it is popped. */
    private static final class Choice {
        final Object otherwise;
        final Object then;
        final Value condition;

        @Nullable
        Value value;

        Choice(Object otherwise, Object then, Value condition) {
            this.otherwise = otherwise;
            this.then = then;
            this.condition = condition;
        }
    }

    private final Constants constants;
    private final CallTable calls;
    private final Map<String, Value> context;
    /** Each entry is a {@link Value}, a {@link Pushed} or a {@link Choice}. */
    private final Deque<Object> main = new ArrayDeque<>();

    private final Map<Location, Deque<Object>> others = new HashMap<>();

    Stacks(Constants constants, CallTable calls, Map<String, Value> context) {
        this.constants = constants;
        this.calls = calls;
        this.context = context;
    }

    void push(Location location, Node term, Valuation valuation) {
        stack(location).push(new Pushed(term, valuation));
    }

    void push(Side side, Value[] values) {
        for (int i = 0; i < values.length; i++) {
            stack(side.locations().get(i)).push(values[i]);
        }
    }

    Value pop(Location location, Shape type) {
        Object entry = stack(location).pop();
        return entry instanceof Choice choice ? settle(choice, type) : valueOf(entry, type);
    }

    Value[] pop(Side side) {
        Value[] values = new Value[side.width()];
        for (int i = values.length - 1; i >= 0; i--) {
            values[i] = pop(side.locations().get(i), side.factors().get(i));
        }
        return values;
    }

    /** Replaces the two branches on top with their {@code if}. */
    void choose(Value condition) {
        Object then = main.pop();
        main.push(new Choice(main.pop(), then, condition));
    }

    /** Replaces the two branches on top with one of them. */
    void select(boolean condition) {
        Object then = main.pop();
        Object otherwise = main.pop();
        main.push(condition ? then : otherwise);
    }

    /** The value of the variable, literal or operator that a node starts with; null if it starts otherwise. */
    @Nullable
    Value head(Node node, Valuation valuation) {
        if (node instanceof Node.Bound bound) {
            return valuation.values().get(bound.index());
        } else if (node instanceof Node.Free free) {
            return context.get(free.name());
        }
        Constant constant = node instanceof Node.Const action ? action.constant() : null;
        if (constant instanceof Literal literal) {
            return constants.of(literal);
        }
        return constant instanceof Operator operator ? constants.of(operator) : null;
    }

    private Deque<Object> stack(Location location) {
        return location.isMain() ? main : others.computeIfAbsent(location, unused -> new ArrayDeque<>(1));
    }

    private Value valueOf(Object entry, Shape type) {
        if (entry instanceof Pushed pushed) {
            Value alone = pushed.term().size() == 1 ? head(pushed.term(), pushed.valuation()) : null;
            return alone != null && alone.type().equals(type)
                    ? alone
                    : new Value.Closure(pushed.term(), pushed.valuation(), type);
        }
        return entry instanceof Choice choice ? requireNonNull(choice.value) : (Value) entry;
    }

    /** Gives a type to a choice and to those in its branches, innermost first. */
    private Value settle(Choice root, Shape type) {
        List<Choice> choices = new ArrayList<>(List.of(root));
        for (int i = 0; i < choices.size(); i++) {
            for (Object branch : List.of(choices.get(i).otherwise, choices.get(i).then)) {
                if (branch instanceof Choice inner) {
                    choices.add(inner);
                }
            }
        }
        Value conditional = constants.conditional(type);
        for (int i = choices.size() - 1; i >= 0; i--) {
            Choice choice = choices.get(i);
            Value[] operands = {valueOf(choice.otherwise, type), valueOf(choice.then, type), choice.condition};
            choice.value = calls.intern(conditional, operands, Node.nil()).outputs(conditional.type())[0];
        }
        return valueOf(root, type);
    }
}
