package dev.fmc.ccc.symbolic;

import static java.util.Objects.requireNonNull;

import dev.fmc.ccc.symbolic.TypeShape.Side;
import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.MeteredMap;
import dev.fmc.core.metering.Sizes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shapes of one operation. Reads each part of a type once, however often it is shared or asked for. */
public final class ShapeTable {
    /** Types up to this size are looked up by equality, larger ones by identity. */
    private static final int SMALL = 16;

    private static final int SHAPE_COST = 30;
    private static final int ARROW_COST = 50;
    private static final int ENTRY_COST = 3;

    private final Budget budget;
    private final MeteredMap<Type, TypeShape> small;
    private final IdentityHashMap<Type, TypeShape> large = new IdentityHashMap<>();
    private final OpenHashTable<TypeShape> arrows = new OpenHashTable<>();

    public ShapeTable(Budget budget) {
        this.budget = budget;
        this.small = new MeteredMap<>(budget);
    }

    public TypeShape of(Type type) {
        TypeShape known = known(type);
        return known == null ? read(type) : known;
    }

    public Side of(MemoryType memory) {
        List<Location> locations = new ArrayList<>();
        List<TypeShape> factors = new ArrayList<>();
        memory.stacks().forEach((location, stack) -> {
            budget.spend((long) ENTRY_COST * stack.size());
            for (Type entry : stack) {
                locations.add(location);
                factors.add(of(entry));
            }
        });
        return Side.of(locations, factors);
    }

    /** The arrow between two vectors on the main location. */
    public TypeShape arrow(List<TypeShape> inputs, List<TypeShape> outputs) {
        budget.spend((long) ENTRY_COST * (inputs.size() + outputs.size()));
        return intern(Side.onMain(inputs), Side.onMain(outputs), () -> {
            budget.spend(ARROW_COST);
            return Arrow.of(onMain(inputs), onMain(outputs));
        });
    }

    public static MemoryType onMain(List<TypeShape> factors) {
        return MemoryType.of(
                Location.MAIN, factors.stream().map(TypeShape::type).toList());
    }

    private @Nullable TypeShape known(Type type) {
        return type.size() <= SMALL ? small.get(type) : large.get(type);
    }

    private void add(Type type, TypeShape shape) {
        if (type.size() <= SMALL) {
            small.computeIfAbsent(type, absent -> shape);
        } else {
            large.put(type, shape);
        }
    }

    private TypeShape read(Type root) {
        budget.checkSize(root.size());
        Deque<Type> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Type type = pending.peek();
            int waiting = pending.size();
            if (known(type) != null) {
                pending.pop();
            } else if (type instanceof Arrow arrow) {
                schedule(arrow.inputs(), pending);
                schedule(arrow.outputs(), pending);
                if (pending.size() == waiting) {
                    add(type, intern(of(arrow.inputs()), of(arrow.outputs()), () -> arrow));
                }
            } else {
                budget.spend(SHAPE_COST);
                add(type, new TypeShape(type, Side.EMPTY, Side.EMPTY, null));
            }
        }
        return requireNonNull(known(root));
    }

    private void schedule(MemoryType memory, Deque<Type> pending) {
        for (Type entry : memory.entries()) {
            budget.spend(1);
            if (known(entry) == null) {
                pending.push(entry);
            }
        }
    }

    private TypeShape intern(Side inputs, Side outputs, Supplier<Arrow> type) {
        int hash = Sizes.mix(inputs.hashCode(), outputs.hashCode());
        Predicate<TypeShape> same =
                known -> known.inputs().equals(inputs) && known.outputs().equals(outputs);
        TypeShape shape = arrows.find(hash, same);
        if (shape == null) {
            Arrow arrow = type.get();
            budget.spend(SHAPE_COST);
            budget.checkSize(arrow.size());
            TypeShape gathered =
                    isGathered(inputs) && isGathered(outputs) ? null : arrow(gather(inputs), gather(outputs));
            shape = new TypeShape(arrow, inputs, outputs, gathered);
            arrows.put(hash, same, shape);
        }
        return shape;
    }

    private static boolean isGathered(Side side) {
        for (int i = 0; i < side.width(); i++) {
            TypeShape factor = side.factors().get(i);
            if (!side.locations().get(i).isMain() || !factor.gathered().equals(factor)) {
                return false;
            }
        }
        return true;
    }

    private static List<TypeShape> gather(Side side) {
        return side.factors().stream().map(TypeShape::gathered).toList();
    }
}
