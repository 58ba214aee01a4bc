package dev.fmc.laws.writing;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.ActionLists;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TypeStacks;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes a well-typed term from left to right: random {@link Moves} while there is room, then what the type still
 * needs. A move that leaves too little room to finish is taken back.
 */
public final class TypedWriter {
    private static final int MISSES_IN_A_ROW = 5;

    /** Taking moves back could take exponential time, so after this much effort for each action no more are tried. */
    private static final int EFFORT_PER_ACTION = 30;

    private final SamplePalette palette;
    private final Choices choices;
    private final FinishingCosts costs;
    private final TypedSpine spine;
    private final int room;
    private final int depth;

    public TypedWriter(SamplePalette palette, Choices choices, TypedSpine spine, int room, int depth) {
        this.palette = palette;
        this.choices = choices;
        this.costs = new FinishingCosts(palette);
        this.spine = spine;
        this.room = room;
        this.depth = depth;
    }

    /**
     * A term of a type, of at most {@code room} actions. There is one if {@link FinishingCosts#ofTerm} is within the
     * room.
     */
    public static Optional<List<Action>> term(
            SamplePalette palette, Choices choices, Map<String, Type> scope, Type type, int room, int depth) {
        if (depth < 0 || room < 0) {
            return Optional.empty();
        }
        List<String> variables = variables(scope, type::equals);
        boolean hasAtom = room > 0 && !variables.isEmpty();
        if (type instanceof Arrow arrow && !(hasAtom && choices.chance(40))) {
            TypedSpine block = new TypedSpine(scope, arrow.inputs(), false);
            if (new TypedWriter(palette, choices, block, room, depth).write(arrow.outputs())) {
                return Optional.of(block.actions());
            }
        } else if (room > 0 && !palette.literalsOf(type).isEmpty() && !(hasAtom && choices.chance(70))) {
            return Optional.of(List.of(new Primitive(palette.literal(type, choices))));
        }
        return hasAtom ? Optional.of(List.of(new Call(choices.pick(variables)))) : Optional.empty();
    }

    static List<String> variables(Map<String, Type> scope, Predicate<Type> wanted) {
        List<String> names = new ArrayList<>();
        scope.forEach((name, type) -> {
            if (wanted.test(type)) {
                names.add(name);
            }
        });
        return names;
    }

    /** Writes the rest of the spine, to end in these outputs, or in any if they are null. False if it cannot. */
    public boolean write(@Nullable MemoryType outputs) {
        Stacks<Type> goal = outputs != null ? TypeStacks.of(outputs) : palette.polyLambda() ? new Stacks<>() : null;
        if (palette.polyLambda() && spine.mayAddInputs() && !spine.scope().containsValue(Arrow.empty())) {
            spine.addInput(palette.locations().get(0), Arrow.empty());
            spine.pop(palette.locations().get(0), freshName());
        }
        Moves moves = new Moves(palette, choices, spine, this);
        int misses = 0;
        for (int cost = cost(goal); misses < MISSES_IN_A_ROW && spare(cost) > 0 && mayExplore(); cost = cost(goal)) {
            int before = cost;
            boolean kept = spine.attempt(() -> choices.part(() -> moves.write(spare(before)))
                    && (spine.size() + cost(goal) <= room
                            || (before == FinishingCosts.UNKNOWN && spine.size() <= room)));
            misses = kept ? 0 : misses + 1;
        }
        return (goal == null || choices.part(() -> finish(goal))) && spine.size() <= room;
    }

    /** Pushes terms of these types, sharing {@code spare} actions among them beyond the least that they need. */
    public boolean pushAll(Stacks<Type> wanted, int spare) {
        int left = spare;
        for (Location location : TypeStacks.locations(wanted)) {
            for (Type type : wanted.entries(location)) {
                int least = costs.ofTerm(type, spine.scope().values(), depth - 1);
                int base = least == FinishingCosts.UNKNOWN ? 0 : least;
                int share = least == FinishingCosts.UNKNOWN ? left : choices.below(Math.max(0, left) / 2 + 1);
                int size = Math.min(base + share, room - spine.size() - 1);
                Optional<List<Action>> argument = size < base
                        ? Optional.empty()
                        : choices.part(() -> term(palette, choices, spine.scope(), type, size, depth - 1));
                if (argument.isEmpty()) {
                    return false;
                }
                spine.push(location, argument.get(), type);
                left -= ActionLists.size(argument.get()) - base;
            }
        }
        return true;
    }

    boolean mayPush() {
        return depth > 0;
    }

    /** A spine of any type that could be pushed here. */
    Optional<TypedSpine> block(int blockRoom) {
        TypedSpine block = new TypedSpine(spine.scope(), MemoryType.empty(), true);
        return mayPush() && new TypedWriter(palette, choices, block, blockRoom, depth - 1).write(null)
                ? Optional.of(block)
                : Optional.empty();
    }

    private boolean mayExplore() {
        return choices.effort() < EFFORT_PER_ACTION * (palette.maxSize() + 10L);
    }

    private int cost(@Nullable Stacks<Type> goal) {
        return goal == null
                ? 0
                : costs.ofFinish(spine.memory(), goal, spine.scope().values(), depth);
    }

    private int spare(int cost) {
        return room - spine.size() - (cost == FinishingCosts.UNKNOWN ? 0 : cost);
    }

    private boolean finish(Stacks<Type> goal) {
        Stacks<Type> missing = new Stacks<>();
        for (Location location : TypeStacks.locations(goal)) {
            List<Type> stack = goal.entries(location);
            stack.subList(FinishingCosts.kept(spine.memory(), goal, location), stack.size())
                    .forEach(type -> missing.push(location, type));
        }
        for (Location location : TypeStacks.locations(spine.memory())) {
            for (int kept = FinishingCosts.kept(spine.memory(), goal, location);
                    spine.memory().entries(location).size() > kept; ) {
                spine.pop(location, freshName());
            }
        }
        int cost = cost(goal);
        List<String> callees = variables(spine.scope(), type -> type instanceof Arrow arrow && ends(missing, arrow));
        if (!callees.isEmpty()
                && mayExplore()
                && (palette.polyLambda() || cost == FinishingCosts.UNKNOWN || choices.chance(30))
                && spine.attempt(() -> finishByCall(missing, choices.pick(callees), spare(cost)))) {
            return true;
        }
        if (palette.polyLambda()) {
            List<String> exits = variables(spine.scope(), Arrow.empty()::equals);
            return !exits.isEmpty() && finishByCall(missing, exits.get(0), spare(cost));
        }
        return pushAll(missing, spare(cost));
    }

    /** Whether the outputs of a type are the top of what is missing. */
    private static boolean ends(Stacks<Type> missing, Arrow type) {
        return type.outputs()
                .stacks()
                .forAll(stack -> Vector.ofAll(missing.entries(stack._1())).endsWith(stack._2()));
    }

    private boolean finishByCall(Stacks<Type> missing, String variable, int spare) {
        Arrow type = (Arrow) requireNonNull(spine.scope().get(variable));
        Stacks<Type> before = TypeStacks.copy(missing);
        TypeStacks.forEach(type.outputs(), (location, unused) -> before.pop(location));
        TypeStacks.forEach(type.inputs(), before::push);
        if (!pushAll(before, spare - (int) (before.size() - missing.size()))) {
            return false;
        }
        spine.call(new Call(variable), type);
        return spine.size() <= room;
    }

    /** Finishing shadows nothing, as its cost counts on every variable in scope. */
    private String freshName() {
        for (String name : palette.names()) {
            if (!spine.scope().containsKey(name)) {
                return name;
            }
        }
        int suffix = spine.scope().size();
        while (spine.scope().containsKey("v" + suffix)) {
            suffix++;
        }
        return "v" + suffix;
    }
}
