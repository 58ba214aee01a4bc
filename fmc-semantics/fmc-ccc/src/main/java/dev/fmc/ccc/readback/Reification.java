package dev.fmc.ccc.readback;

import dev.fmc.ccc.symbolic.Call;
import dev.fmc.ccc.symbolic.SymbolicEvaluator;
import dev.fmc.ccc.symbolic.SymbolicValue;
import dev.fmc.ccc.symbolic.TypeShape;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The first pass: reads each value and call back once. It walks values, calls and functions to be η-expanded. */
final class Reification extends PostOrder<Object, UnplacedTerm> {
    private static final SortedSet<Integer> NO_LEVELS = TreeSet.empty(Comparator.<Integer>reverseOrder());
    private static final int FORM_COST = 22;
    private static final int ENTRY_COST = 10;
    private static final int HINTS_COST = 6;
    private static final int LEVEL_COST = 12;

    /** A neutral function, to be shown as an abstraction. A closure always is. */
    private record Expanded(SymbolicValue function) {}

    private final SymbolicEvaluator evaluator;
    private final Budget budget;
    private final Map<Object, UnplacedTerm> byEquality = new HashMap<>();
    /** Calls and closures, which are most of the nodes. This map takes less memory for them. */
    private final IdentityHashMap<Object, UnplacedTerm> byIdentity = new IdentityHashMap<>();

    Reification(SymbolicEvaluator evaluator, Budget budget) {
        this.evaluator = evaluator;
        this.budget = budget;
    }

    UnplacedTerm formOf(SymbolicValue value) {
        return visit(asArgument(value));
    }

    @Override
    @Nullable
    UnplacedTerm known(Object node) {
        budget.spend(1);
        return formsFor(node).get(node);
    }

    @Override
    List<?> enter(Object node) {
        budget.spend(isUnique(node) ? FORM_COST : FORM_COST + ENTRY_COST);
        SymbolicValue function = abstracted(node);
        if (function != null) {
            return evaluator.open(function, function.level() + 1).stream()
                    .map(this::asArgument)
                    .toList();
        } else if (node instanceof Call call) {
            List<Object> parts = new ArrayList<>(List.of(asFunction(call.function())));
            call.arguments().forEach(argument -> parts.add(asArgument(argument)));
            return parts;
        }
        return node instanceof SymbolicValue.Output output ? List.of(output.call()) : List.of();
    }

    @Override
    UnplacedTerm leave(Object node, List<UnplacedTerm> parts) {
        SortedSet<Integer> free = NO_LEVELS;
        for (UnplacedTerm part : parts) {
            free = union(free, part.free);
        }
        UnplacedTerm form = form(node, parts, free);
        budget.spend((form.hints == null ? 0 : HINTS_COST)
                + (form.free.size() == free.size() ? 0 : LEVEL_COST * height(free)));
        formsFor(node).put(node, form);
        return form;
    }

    private UnplacedTerm form(Object node, List<UnplacedTerm> parts, SortedSet<Integer> free) {
        SymbolicValue function = abstracted(node);
        if (function != null) {
            int level = function.level() + 1;
            Node body = function instanceof SymbolicValue.Closure closure ? closure.body() : Node.nil();
            Label label = new Label.Abstraction(level, function.type().gathered());
            return new UnplacedTerm(
                    label,
                    parts,
                    free.remove(level),
                    NameHints.in(body, function.type().inputs()));
        } else if (node instanceof Call call) {
            TypeShape type = call.function().type();
            return new UnplacedTerm(
                    new Label.Application(type.gathered()), parts, free, NameHints.in(call.rest(), type.outputs()));
        } else if (node instanceof SymbolicValue.Output output) {
            return new UnplacedTerm(new Label.Projection(output.index()), parts, free, null);
        } else if (node instanceof SymbolicValue.Const value) {
            return new UnplacedTerm(new Label.Const(value), parts, free, null);
        }
        SymbolicValue.Variable variable = (SymbolicValue.Variable) node;
        Label label = new Label.Variable(variable.level(), variable.index());
        return new UnplacedTerm(label, parts, variable.level() == 0 ? free : free.add(variable.level()), null);
    }

    /** A normal form is η-long: every function that is not applied is an abstraction. */
    private Object asArgument(SymbolicValue value) {
        boolean expands = value.type().isArrow() && evaluator.mode() != SymbolicEvaluator.Mode.TRANSLATE;
        return expands && !(value instanceof SymbolicValue.Closure) ? new Expanded(value) : asFunction(value);
    }

    private static Object asFunction(SymbolicValue value) {
        if (value instanceof SymbolicValue.Output output
                && output.call().function().type().outputs().width() == 1) {
            return output.call();
        }
        return value;
    }

    /** The function that a node shows as an abstraction; null if it shows something else. */
    private static @Nullable SymbolicValue abstracted(Object node) {
        if (node instanceof Expanded expanded) {
            return expanded.function();
        }
        return node instanceof SymbolicValue.Closure closure ? closure : null;
    }

    private static boolean isUnique(Object node) {
        return node instanceof Call || node instanceof SymbolicValue.Closure;
    }

    private Map<Object, UnplacedTerm> formsFor(Object node) {
        return isUnique(node) ? byIdentity : byEquality;
    }

    @SuppressWarnings("ReferenceEquality") // Most parts share one set, and then there is nothing to do.
    private SortedSet<Integer> union(SortedSet<Integer> a, SortedSet<Integer> b) {
        SortedSet<Integer> larger = a.size() >= b.size() ? a : b;
        SortedSet<Integer> smaller = larger == a ? b : a;
        if (a == b || smaller.isEmpty()) {
            return larger;
        }
        SortedSet<Integer> union = larger.addAll(smaller);
        budget.spend(height(larger) * (smaller.size() + (long) LEVEL_COST * (union.size() - larger.size())));
        return union;
    }

    /** About how many nodes a change to the set copies. */
    private static long height(SortedSet<Integer> levels) {
        return 1L + Integer.SIZE - Integer.numberOfLeadingZeros(levels.size());
    }
}
