package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.optimizer.evaluation.Symbolic.Residual;
import dev.fmc.optimizer.evaluation.Symbolic.Suspension;
import dev.fmc.optimizer.flow.Operand;
import dev.fmc.optimizer.flow.Region;
import dev.fmc.optimizer.flow.Temporary;
import dev.fmc.optimizer.planning.Original;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The inputs of a call, split into the functions that are known, for which a version of the callee is made, and what is
 * passed to it: the other inputs, and on top of them the unknown values that the known functions capture.
 */
final class StaticArguments {
    /** Known functions and captured values of one call. This also bounds the recursion here. */
    private static final int MOST_PARTS = 48;

    private final Round round;
    private final Original original;
    private final List<Symbolic> inputs;
    private final Slots slots;
    private final boolean outermost;

    private final BitSet known = new BitSet();
    private final List<Object> key = new ArrayList<>();
    /** The known functions and the captured values, numbered as they are met. */
    private final Map<Symbolic, Integer> parts = new HashMap<>();

    private final List<Suspension> functions = new ArrayList<>();
    private final List<Symbolic> captured = new ArrayList<>();

    private StaticArguments(Round round, Original original, List<Symbolic> inputs, boolean outermost) {
        this.round = round;
        this.original = original;
        this.inputs = inputs;
        this.slots = round.slots(original.type().inputs());
        this.outermost = outermost;
        key.add(original);
    }

    /** Every input is passed. */
    static StaticArguments none(Round round, Original original, List<Symbolic> inputs) {
        return new StaticArguments(round, original, inputs, false);
    }

    /** @param outermost whether the caller is unspecialised; only then are computed literals known, or there is no end */
    static StaticArguments of(Round round, Original original, List<Symbolic> inputs, boolean outermost) {
        StaticArguments split = new StaticArguments(round, original, inputs, outermost);
        for (int slot = 0; slot < inputs.size(); slot++) {
            Symbolic input = inputs.get(slot);
            if (!split.slots.isOnStream(slot) && !(input instanceof Residual) && split.isKnown(input)) {
                split.known.set(slot);
                split.key.add(-1 - slot);
                split.describe(input);
            }
        }
        return split.parts.size() <= MOST_PARTS ? split : none(round, original, inputs);
    }

    Original original() {
        return original;
    }

    boolean isEmpty() {
        return known.isEmpty();
    }

    boolean isOutermost() {
        return outermost;
    }

    /** Equal for calls that one version can serve. */
    List<Object> key() {
        return key;
    }

    List<Suspension> functions() {
        return functions;
    }

    int knownCount() {
        return known.cardinality();
    }

    int capturedCount() {
        return captured.size();
    }

    /** The type of the version. */
    Arrow type() {
        if (isEmpty()) {
            return original.type();
        }
        MemoryType passed = MemoryType.empty();
        for (int slot = known.nextClearBit(0); slot < slots.size(); slot = known.nextClearBit(slot + 1)) {
            passed = passed.push(slots.location(slot), slots.type(slot));
        }
        List<Type> types = captured.stream().map(Symbolic::type).toList();
        return Arrow.of(passed.pushAll(Location.MAIN, types), original.type().outputs());
    }

    /** The inputs of the version. */
    List<Symbolic> passed() {
        List<Symbolic> passed = new ArrayList<>();
        for (int slot = known.nextClearBit(0); slot < slots.size(); slot = known.nextClearBit(slot + 1)) {
            passed.add(inputs.get(slot));
        }
        passed.addAll(captured);
        return passed;
    }

    /**
     * Gives the body of a version its parameters, and makes of them the inputs of the source's definition.
     *
     * @param moves how often each known function may be inlined for nothing
     */
    List<Symbolic> receive(Region body, int moves) {
        Map<Integer, Symbolic> unknown = new HashMap<>();
        for (int slot = known.nextClearBit(0); slot < slots.size(); slot = known.nextClearBit(slot + 1)) {
            unknown.put(slot, slots.fresh(slot, body, body.origin(), body.parameters()));
        }
        Map<Symbolic, Symbolic> copies = new HashMap<>();
        for (Symbolic value : captured) {
            Temporary parameter = new Temporary(body, Location.MAIN, value.type(), body.origin());
            body.parameters().add(parameter.pop(value.name(), null));
            copies.put(value, Residual.of(parameter));
        }
        List<Symbolic> received = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            Symbolic passed = unknown.get(slot);
            received.add(passed != null ? passed : copy(inputs.get(slot), copies, body, moves));
        }
        return received;
    }

    private boolean isKnown(Symbolic value) {
        return switch (value.kind()) {
            case DEFINED -> true;
            case SUSPENSION -> round.suspensions().isSuitable((Suspension) value);
            case RESIDUAL ->
                ((Residual) value).operand() instanceof Operand.Immediate literal && (outermost || !literal.folded());
            case SELECTION -> false;
        };
    }

    private void describe(Symbolic value) {
        boolean isKnown = isKnown(value);
        if (isKnown && !(value instanceof Suspension)) {
            key.add(value.identity());
            return;
        }
        Integer number = parts.putIfAbsent(value, parts.size());
        if (number != null) {
            key.add(number);
        } else if (!isKnown) {
            key.add(parts.size() - 1);
            captured.add(value);
        } else if (parts.size() <= MOST_PARTS) {
            Suspension function = (Suspension) value;
            functions.add(function);
            key.add(function.code.derivation());
            round.suspensions().looseIndices(function).forEach(index -> describe(function.captured(index)));
        }
    }

    private Symbolic copy(Symbolic value, Map<Symbolic, Symbolic> copies, Region body, int moves) {
        Symbolic copied = copies.get(value);
        if (copied != null) {
            return copied;
        } else if (!(value instanceof Suspension)) {
            return value instanceof Residual residual && residual.operand() instanceof Operand.Immediate literal
                    ? Residual.of(literal.literal(), false, literal.origin())
                    : value;
        }
        Suspension function = (Suspension) value;
        IdentityHashMap<Symbolic, Symbolic> imports = new IdentityHashMap<>();
        for (int index : round.suspensions().looseIndices(function)) {
            imports.put(function.code.scope().get(index), copy(function.captured(index), copies, body, moves));
        }
        Suspension given = new Suspension(function.code, new Imports(imports), body, function.origin);
        given.given = true;
        given.moves = moves;
        given.name = function.name;
        copies.put(function, given);
        return given;
    }
}
