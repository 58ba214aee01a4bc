package dev.fmc.laws.writing;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.constants.ConstantKind;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.drafts.Action;
import dev.fmc.laws.drafts.Action.Call;
import dev.fmc.laws.drafts.Action.Primitive;
import dev.fmc.laws.drafts.SamplePalette;
import dev.fmc.laws.drafts.TypeStacks;
import java.util.List;
import java.util.Optional;

/**
 * The phrases that a {@link TypedWriter} adds to a spine. Besides single actions there are idioms, since redexes and
 * repeated calls would be rare by chance. A move answers false if it found nothing to write.
 */
public final class Moves {
    private static final int LARGEST_BLOCK_TYPE = 12;

    private final SamplePalette palette;
    private final Choices choices;
    private final TypedSpine spine;
    private final TypedWriter writer;
    private final RandomTypes types;

    public Moves(SamplePalette palette, Choices choices, TypedSpine spine, TypedWriter writer) {
        this.palette = palette;
        this.choices = choices;
        this.spine = spine;
        this.writer = writer;
        this.types = new RandomTypes(palette, choices);
    }

    /** One move of about {@code spare} actions at most. Move 0 writes nothing, so an empty tape ends the spine. */
    public boolean write(int spare) {
        List<String> functions = TypedWriter.variables(spine.scope(), Arrow.class::isInstance);
        boolean sequences = !palette.polyLambda();
        int calls = sequences && !functions.isEmpty() ? 14 : 0;
        int operators = sequences && !palette.operators().isEmpty() ? 6 : 0;
        int pops = 4 + 2 * (int) Math.min(spine.memory().size(), 20);
        return switch (choices.weighted(1, 6, pops, calls, operators, 8, 4, spine.mayAddInputs() ? 4 : 0)) {
            case 0 -> false;
            case 1 -> push(palette.location(choices), spare);
            case 2 -> pop(occupiedLocation()).isPresent();
            case 3 -> callVariable(choices.pick(functions), spare);
            case 4 -> callOperator(choices.pick(palette.operators()), spare);
            case 5 -> betaRedex(palette.location(choices), spare);
            case 6 -> etaRedex(occupiedLocation(), spare);
            default -> popFunction(palette.location(choices));
        };
    }

    /** Pushes a variable, a block of whatever type it turns out to have, or a term of a random type. */
    public boolean push(Location location, int spare) {
        Stacks<Type> wanted = new Stacks<>();
        switch (choices.weighted(3, spine.scope().isEmpty() ? 0 : 3, 4)) {
            case 0 -> wanted.push(location, types.type(2));
            case 1 ->
                wanted.push(location, choices.pick(List.copyOf(spine.scope().values())));
            default -> {
                Optional<TypedSpine> block = writer.block(choices.below(spare * 2 / 3 + 1))
                        .filter(written -> written.type().size() <= LARGEST_BLOCK_TYPE);
                block.ifPresent(written -> spine.push(location, written.actions(), expanded(written.type())));
                return block.isPresent();
            }
        }
        return writer.pushAll(wanted, spare);
    }

    /** Pops into a variable, and gives its name. */
    public Optional<String> pop(Location location) {
        if (spine.memory().entries(location).isEmpty()) {
            if (!spine.mayAddInputs()) {
                return Optional.empty();
            }
            spine.addInput(location, types.type(2));
        }
        String name = choices.pick(palette.names());
        spine.pop(location, name);
        return Optional.of(name);
    }

    private boolean popFunction(Location location) {
        if (!spine.memory().entries(location).isEmpty()) {
            return false;
        }
        spine.addInput(location, types.arrow(2));
        return pop(location).isPresent();
    }

    private Location occupiedLocation() {
        List<Location> occupied = TypeStacks.locations(spine.memory());
        return !occupied.isEmpty() && !choices.chance(20) ? choices.pick(occupied) : palette.location(choices);
    }

    /** {@code [N]a.H.a<x>}. The middle is any move, so near misses are written too. */
    private boolean betaRedex(Location location, int spare) {
        return push(location, spare) && middle(spare) && pop(location).isPresent();
    }

    /** {@code a<x>.H.[x]a}, or a near miss. */
    private boolean etaRedex(Location location, int spare) {
        Optional<String> name = pop(location);
        if (name.isEmpty() || !middle(spare) || !writer.mayPush()) {
            return false;
        }
        spine.push(location, List.of(new Call(name.get())), expanded(typeOf(name.get())));
        return true;
    }

    /** A pushed term may be used with a frame. This is what lets η lose a type. */
    private Type expanded(Type type) {
        return type instanceof Arrow arrow && !palette.polyLambda() && choices.chance(20)
                ? arrow.expand(types.memory(1, 0))
                : type;
    }

    private boolean middle(int spare) {
        return switch (choices.weighted(3, 2, 2, 2)) {
            case 0 -> true;
            case 1 -> push(choices.pick(palette.locations()), spare / 3);
            case 2 -> pop(choices.pick(palette.locations())).isPresent();
            default -> choices.part(() -> write(spare / 3));
        };
    }

    private boolean callVariable(String function, int spare) {
        return call(new Call(function), (Arrow) typeOf(function), spare);
    }

    private boolean callOperator(Constant constant, int spare) {
        return switch (ConstantKind.of(constant)) {
            case LITERAL -> false;
            case OPERATOR -> call(new Primitive(constant), ((Operator) constant).type(), spare);
            case IF -> call(new Primitive(constant), Conditional.IF.typeAt(types.type(1)), spare);
        };
    }

    /** Takes what arguments it can from the memory, and pushes the others. */
    private boolean call(Action callee, Arrow type, int spare) {
        Stacks<Type> missing = new Stacks<>();
        for (Location location : type.inputs().locations()) {
            List<Type> wanted = type.inputs().stack(location).asJava();
            if (spine.mayAddInputs() && spine.memory().entries(location).isEmpty() && choices.chance(40)) {
                spine.addInput(location, wanted.get(0));
            }
            int present = choices.chance(20) ? 0 : overlap(spine.memory().entries(location), wanted);
            wanted.subList(present, wanted.size()).forEach(argument -> missing.push(location, argument));
        }
        if (!writer.pushAll(missing, spare)) {
            return false;
        }
        spine.call(callee, type);
        return true;
    }

    /** The length of the longest top of a stack that is also the bottom of what is wanted. */
    private static int overlap(List<Type> stack, List<Type> wanted) {
        int length = Math.min(stack.size(), wanted.size());
        while (!stack.subList(stack.size() - length, stack.size()).equals(wanted.subList(0, length))) {
            length--;
        }
        return length;
    }

    private Type typeOf(String variable) {
        return requireNonNull(spine.scope().get(variable));
    }
}
