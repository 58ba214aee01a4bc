package dev.fmc.ccc.diagram;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Arrow;
import dev.fmc.core.Conditional;
import dev.fmc.core.Limit;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.Derivation;
import dev.fmc.types.TypedTerm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a derivation into circuits: which gates there are and how they are connected, but not yet where. */
final class Wiring {
    private static final int WIRES_PER_ACTION = 4;

    /** A sequence being drawn, with the push of which it is the argument and the outer wires that it has captured. */
    private record Frame(Sketch sketch, Arrow type, Derivation.@Nullable Push push, List<Wire> captured) {}

    private final Labels labels;
    private final Budget budget;
    private final List<Circuit> circuits = new ArrayList<>();
    /** Outermost first. */
    private final List<Frame> frames = new ArrayList<>();

    private long wires;

    private Wiring(Labels labels, Budget budget) {
        this.labels = labels;
        this.budget = budget;
    }

    /** The circuit of the term, then those of its pushed terms, each after the one around it. */
    static List<Circuit> of(TypedTerm term, Labels labels, Budget budget) {
        Wiring wiring = new Wiring(labels, budget);
        if (term.type() instanceof Arrow arrow) {
            wiring.open(arrow, null);
            for (Derivation step = term.derivation(); step != null; ) {
                budget.spend(1);
                step = step instanceof Derivation.Action action ? wiring.draw(action) : wiring.close();
            }
        } else {
            wiring.open(Arrow.empty().pushes(term.type()), null);
            wiring.pushAtom(term.derivation(), Location.MAIN, term.type());
            wiring.close();
        }
        return wiring.circuits;
    }

    /** Draws an action, and gives the step to draw next. */
    private Derivation draw(Derivation.Action action) {
        if (action instanceof Derivation.Push push) {
            if (!pushAtom(push.argument(), push.location(), push.argumentType())) {
                open((Arrow) push.argumentType(), push);
                return push.argument();
            }
        } else if (action instanceof Derivation.Pop pop) {
            sketch().pop(pop.location(), pop.variable().level());
        } else if (action instanceof Derivation.Call call) {
            call(call);
        } else if (action instanceof Derivation.Operation operation) {
            box(
                    Gate.Kind.OPERATOR,
                    Labels.cut(operation.operator().name()),
                    operation.operator().type());
        } else {
            box(Gate.Kind.OPERATOR, "if", Conditional.IF.typeAt(((Derivation.If) action).branchType()));
        }
        return action.rest();
    }

    /** Pushes a term if it is a literal, or a variable at its own type, and says whether it was. */
    private boolean pushAtom(Derivation term, Location location, Type type) {
        Arrow effect = Arrow.empty().pushes(location, type);
        Derivation.Variable variable = loneVariable(term, type);
        if (term instanceof Derivation.Value value) {
            box(Gate.Kind.VALUE, labels.literal(value.literal()), effect);
        } else if (variable instanceof Derivation.Bound bound) {
            sketch().push(location, use(bound, location));
        } else if (variable != null) {
            box(Gate.Kind.VALUE, Labels.variable(variable.name()), effect);
        } else {
            return false;
        }
        return true;
    }

    private static Derivation.@Nullable Variable loneVariable(Derivation term, Type type) {
        if (term instanceof Derivation.Call call && call.rest() instanceof Derivation.Nil) {
            return call.type().equals(type) ? call.variable() : null;
        }
        return term instanceof Derivation.Base base ? base.variable() : null;
    }

    /** A bound function enters its box on top of the main stack, as it does in the evaluation map. */
    private void call(Derivation.Call call) {
        Arrow effect = call.type();
        if (call.variable() instanceof Derivation.Bound bound) {
            Wire function = use(bound, Location.MAIN);
            sketch().push(Location.MAIN, function);
            effect = Arrow.of(effect.inputs().push(Location.MAIN, function.type), effect.outputs());
        }
        box(Gate.Kind.CALL, Labels.variable(call.variable().name()), effect);
    }

    private void box(Gate.Kind kind, String label, Arrow effect) {
        sketch().add(new Gate(kind, label), effect.inputs(), effect.outputs());
    }

    /**
     * A wire for a variable, led in through every pushed term between its binder and here. It enters them on the main
     * location, so that no effect seems to happen inside a box that only uses its result.
     */
    private Wire use(Derivation.Bound variable, Location location) {
        int level = variable.level();
        int holder = frames.size() - 1;
        while (!frames.get(holder).sketch.binds(level)) {
            holder--;
        }
        for (; holder < frames.size() - 1; holder++) {
            Wire outside = frames.get(holder).sketch.use(level, Location.MAIN);
            frames.get(holder + 1).captured.add(outside);
            frames.get(holder + 1).sketch.capture(level, outside);
        }
        return sketch().use(level, location);
    }

    private void open(Arrow type, Derivation.@Nullable Push push) {
        frames.add(new Frame(new Sketch(type.inputs(), this::wire), type, push, new ArrayList<>()));
        circuits.add(sketch().circuit);
    }

    /** Ends the current sequence, and gives the step to draw next if there is one. */
    private @Nullable Derivation close() {
        Frame frame = frames.remove(frames.size() - 1);
        frame.sketch.finish(frame.type.outputs());
        if (frames.isEmpty()) {
            return null;
        }
        Derivation.Push push = requireNonNull(frame.push);
        Gate thunk = new Gate(Gate.Kind.THUNK, "");
        thunk.body = frame.sketch.circuit;
        thunk.consume(frame.captured);
        sketch().add(thunk, MemoryType.empty(), MemoryType.of(push.location(), frame.type));
        return push.rest();
    }

    private Sketch sketch() {
        return frames.get(frames.size() - 1).sketch;
    }

    private Wire wire(Location location, Type type) {
        budget.spend(100);
        budget.check(Limit.DISPLAY_SIZE, (++wires + WIRES_PER_ACTION - 1) / WIRES_PER_ACTION);
        return new Wire(location, type);
    }
}
