package dev.fmc.ccc.symbolic;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.Shape.Side;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.support.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The shapes of one operation. Reads each part of a type once, however often it is shared or asked for. */
public final class ShapeTable {
    /** Types up to this size are looked up by equality, larger ones by identity. */
    private static final int SMALL = 16;

    private static final int ARROW_COST = 100;
    private static final int ENTRY_COST = 6;

    private record Sides(Side inputs, Side outputs) {}

    private final Budget budget;
    private final Map<Type, Shape> small = new HashMap<>();
    private final IdentityHashMap<Type, Shape> large = new IdentityHashMap<>();
    private final Map<Sides, Shape> arrows = new HashMap<>();

    public ShapeTable(Budget budget) {
        this.budget = budget;
    }

    public Shape of(Type type) {
        Shape known = tableFor(type).get(type);
        return known == null ? read(type) : known;
    }

    public Side of(MemoryType memory) {
        List<Location> locations = new ArrayList<>();
        List<Shape> factors = new ArrayList<>();
        memory.stacks().forEach((location, stack) -> {
            budget.spend((long) ENTRY_COST * stack.size());
            for (Type entry : stack) {
                locations.add(location);
                factors.add(of(entry));
            }
        });
        return new Side(List.copyOf(locations), List.copyOf(factors));
    }

    /** The arrow between two vectors on the main location. */
    public Shape arrow(List<Shape> inputs, List<Shape> outputs) {
        budget.spend((long) ENTRY_COST * (inputs.size() + outputs.size()));
        return intern(
                new Sides(Side.onMain(inputs), Side.onMain(outputs)), () -> Arrow.of(onMain(inputs), onMain(outputs)));
    }

    public static MemoryType onMain(List<Shape> factors) {
        return MemoryType.of(Location.MAIN, factors.stream().map(Shape::type).toList());
    }

    private Map<Type, Shape> tableFor(Type type) {
        return type.size() <= SMALL ? small : large;
    }

    private Shape read(Type root) {
        budget.checkSize(root.size());
        Deque<Type> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Type type = pending.peek();
            int waiting = pending.size();
            if (tableFor(type).containsKey(type)) {
                pending.pop();
            } else if (type instanceof Arrow arrow) {
                schedule(arrow.inputs(), pending);
                schedule(arrow.outputs(), pending);
                if (pending.size() == waiting) {
                    tableFor(type).put(type, intern(new Sides(of(arrow.inputs()), of(arrow.outputs())), () -> arrow));
                }
            } else {
                small.put(type, new Shape(type, Side.EMPTY, Side.EMPTY, null));
            }
        }
        return requireNonNull(tableFor(root).get(root));
    }

    private void schedule(MemoryType memory, Deque<Type> pending) {
        for (Type entry : memory.entries()) {
            budget.spend(ENTRY_COST);
            if (!tableFor(entry).containsKey(entry)) {
                pending.push(entry);
            }
        }
    }

    private Shape intern(Sides sides, Supplier<Arrow> type) {
        Shape shape = arrows.get(sides);
        if (shape == null) {
            Arrow arrow = type.get();
            budget.spend(ARROW_COST);
            budget.checkSize(arrow.size());
            Sides flat = new Sides(gather(sides.inputs()), gather(sides.outputs()));
            Shape gathered = flat.equals(sides)
                    ? null
                    : arrow(flat.inputs().factors(), flat.outputs().factors());
            shape = new Shape(arrow, sides.inputs(), sides.outputs(), gathered);
            arrows.put(sides, shape);
        }
        return shape;
    }

    private static Side gather(Side side) {
        return Side.onMain(side.factors().stream().map(Shape::gathered).toList());
    }
}
