package dev.fmc.types.solver;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.MeteredMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Turns shapes into types. An unknown row is read as empty, and an unknown type as a fresh base type. An arrow that has
 * been read is emptied, so that a large type is not held twice.
 */
public final class SolutionReader {
    private static final int ARROW_COST = 15;
    /** Arrows up to this size are shared when equal, as a long program has many of them. */
    private static final int SHARED_SIZE = 16;

    private static final int ENTERED = -1;

    private final Solver solver;
    private final Predicate<BaseType> taken;
    private final MeteredMap<Type, Type> shared;
    private final Set<BaseType> baseOnly = new HashSet<>();
    private int fresh;

    /** The solver must not change from now on. Fresh types avoid those that are taken. */
    public SolutionReader(Solver solver, Predicate<BaseType> taken) {
        this.solver = solver;
        this.shared = new MeteredMap<>(solver.store.budget);
        this.taken = taken;
    }

    /** The type. Fresh types are numbered in the order they print; one stands for an arrow where it contains itself. */
    public Type type(PartialType shape) {
        Deque<PartialType> pending = new ArrayDeque<>();
        pending.push(solver.resolve(shape));
        while (!pending.isEmpty()) {
            solver.store.budget.spend(1);
            if (pending.peek() instanceof PartialType.Function arrow && arrow.given == null && arrow.result == null) {
                if (arrow.visit == ENTERED) {
                    arrow.result = build(arrow);
                    arrow.spans.clear();
                    arrow.listeners = io.vavr.collection.List.empty();
                } else {
                    arrow.visit = ENTERED;
                    schedule(arrow, pending);
                }
            } else {
                known(pending.pop());
            }
        }
        return known(shape);
    }

    /** The fresh types so far that may stand only for base types. */
    public Set<BaseType> baseOnly() {
        return Set.copyOf(baseOnly);
    }

    private void schedule(PartialType.Function arrow, Deque<PartialType> pending) {
        SortedMap<Location, Span> spans = new TreeMap<>();
        for (int i = 0; i < arrow.spans.size(); i++) {
            spans.put(arrow.spans.location(i), arrow.spans.value(i));
        }
        // The last to be printed is the first on the stack.
        List<Row.Cell> cells = new ArrayList<>();
        spans.values().forEach(span -> cells.addAll(bottomToTop(span.outputs)));
        Collections.reverse(cells);
        spans.values().forEach(span -> cells.addAll(bottomToTop(span.inputs)));
        for (Row.Cell cell : cells) {
            PartialType part = solver.resolve(cell.top);
            if (part.result == null && !(part instanceof PartialType.Function inner && inner.visit == ENTERED)) {
                pending.push(part);
            }
        }
    }

    private Type build(PartialType.Function arrow) {
        MemoryType inputs = MemoryType.empty();
        MemoryType outputs = MemoryType.empty();
        for (int i = 0; i < arrow.spans.size(); i++) {
            solver.store.budget.spend(ARROW_COST);
            inputs = inputs.pushAll(arrow.spans.location(i), entries(arrow.spans.value(i).inputs));
            outputs = outputs.pushAll(arrow.spans.location(i), entries(arrow.spans.value(i).outputs));
        }
        Type type = Arrow.of(inputs, outputs);
        return type.size() <= SHARED_SIZE ? shared.computeIfAbsent(type, key -> key) : type;
    }

    /** The type of a shape that has no parts left to read. */
    private Type known(PartialType shape) {
        PartialType root = solver.resolve(shape);
        if (root.result == null) {
            if (root instanceof PartialType.Base base) {
                root.result = base.type;
            } else if (root instanceof PartialType.Unknown unknown && unknown.range == PartialType.Range.BASE) {
                BaseType type = freshType();
                baseOnly.add(type);
                root.result = type;
            } else {
                root.result =
                        root instanceof PartialType.Function arrow && arrow.given != null ? arrow.given : freshType();
            }
        }
        return root.result;
    }

    private BaseType freshType() {
        BaseType type;
        do {
            type = BaseType.of("T" + ++fresh);
        } while (taken.test(type));
        return type;
    }

    private List<Type> entries(Row row) {
        List<Type> types = new ArrayList<>();
        bottomToTop(row).forEach(cell -> types.add(known(cell.top)));
        return types;
    }

    private List<Row.Cell> bottomToTop(Row row) {
        List<Row.Cell> cells = new ArrayList<>();
        solver.cells(row, cells);
        Collections.reverse(cells);
        return cells;
    }
}
