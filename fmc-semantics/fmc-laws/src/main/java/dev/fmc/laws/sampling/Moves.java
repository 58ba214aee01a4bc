package dev.fmc.laws.sampling;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Location;
import dev.fmc.core.Operator;
import dev.fmc.core.Type;
import dev.fmc.dsl.choices.Choices;
import dev.fmc.laws.sampling.Action.Call;
import dev.fmc.laws.sampling.Action.Primitive;
import java.util.List;
import java.util.Optional;

/**
 * The phrases that a {@link Writer} adds to a spine. Besides single actions there are idioms, since redexes and
 * repeated calls would be rare by chance. A move answers false if it found nothing to write.
 */
final class Moves {
    private static final int LARGEST_BLOCK_TYPE = 12;

    private final Palette palette;
    private final Choices choices;
    private final Spine spine;
    private final Writer writer;
    private final Types types;

    Moves(Palette palette, Choices choices, Spine spine, Writer writer) {
        this.palette = palette;
        this.choices = choices;
        this.spine = spine;
        this.writer = writer;
        this.types = new Types(palette, choices);
    }

    /** One move of about {@code spare} actions at most. Move 0 writes nothing, so an empty tape ends the spine. */
    boolean write(int spare) {
        List<String> functions = Writer.variables(spine.scope(), Arrow.class::isInstance);
        boolean sequences = !palette.polyLambda();
        int calls = sequences && !functions.isEmpty() ? 14 : 0;
        int operators = sequences && !palette.operators().isEmpty() ? 6 : 0;
        int pops = 4 + 2 * Math.min(spine.memory().count(), 20);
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
    boolean push(Location location, int spare) {
        Stacks<Type> wanted = new Stacks<>();
        switch (choices.weighted(3, spine.scope().isEmpty() ? 0 : 3, 4)) {
            case 0 -> wanted.push(location, types.type(2));
            case 1 ->
                wanted.push(location, choices.pick(List.copyOf(spine.scope().values())));
            default -> {
                Optional<Spine> block = writer.block(choices.below(spare * 2 / 3 + 1))
                        .filter(written -> written.type().size() <= LARGEST_BLOCK_TYPE);
                block.ifPresent(written -> spine.push(location, written.actions(), expanded(written.type())));
                return block.isPresent();
            }
        }
        return writer.pushAll(wanted, spare);
    }

    /** Pops into a variable, and gives its name. */
    Optional<String> pop(Location location) {
        if (spine.memory().at(location).isEmpty()) {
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
        if (!spine.memory().at(location).isEmpty()) {
            return false;
        }
        spine.addInput(location, types.arrow(2));
        return pop(location).isPresent();
    }

    private Location occupiedLocation() {
        List<Location> occupied = spine.memory().locations();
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
        Arrow type = constant instanceof Operator operator ? operator.type() : Conditional.IF.typeAt(types.type(1));
        return call(new Primitive(constant), type, spare);
    }

    /** Takes what arguments it can from the memory, and pushes the others. */
    private boolean call(Action callee, Arrow type, int spare) {
        Stacks<Type> missing = new Stacks<>();
        for (Location location : type.inputs().locations()) {
            List<Type> wanted = type.inputs().stack(location).asJava();
            if (spine.mayAddInputs() && spine.memory().at(location).isEmpty() && choices.chance(40)) {
                spine.addInput(location, wanted.get(0));
            }
            int present = choices.chance(20) ? 0 : overlap(spine.memory().at(location), wanted);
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
