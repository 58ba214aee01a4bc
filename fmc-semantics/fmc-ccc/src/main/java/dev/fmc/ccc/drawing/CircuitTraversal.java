package dev.fmc.ccc.drawing;

import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.Derivation;
import dev.fmc.types.TypedTerm;
import dev.fmc.types.traversal.Traversal;
import dev.fmc.types.traversal.TypedClosure;
import java.util.ArrayList;
import java.util.List;

/** Turns a sequence into a circuit: which gates there are and how they are connected, but not yet where. */
final class CircuitTraversal extends Traversal<CircuitTraversal.Source> {
    private static final int WIRES_PER_ACTION = 4;

    /** A value. It becomes a wire only when it is pushed or used, since that decides its circuit and its location. */
    interface Source {
        Wire on(Sketch sketch, Location location);
    }

    /** What the circuits of one term share. */
    private static final class Diagram {
        final List<Circuit> circuits = new ArrayList<>();
        final Labels labels;
        final Budget budget;
        long wires;

        Diagram(Labels labels, Budget budget) {
            this.labels = labels;
            this.budget = budget;
        }

        Wire wire(Location location, Type type) {
            budget.spend(100);
            budget.check(Limit.DISPLAY_SIZE, (++wires + WIRES_PER_ACTION - 1) / WIRES_PER_ACTION);
            return new Wire(location, type);
        }
    }

    private final Diagram diagram;
    private final Sketch sketch;

    private CircuitTraversal(TypedClosure<Source> sequence, Sketch sketch, Diagram diagram) {
        super(sequence, new Stacks<>(), diagram.budget);
        this.diagram = diagram;
        this.sketch = sketch;
    }

    /** The circuit of the term, then those of its pushed terms, each after the one around it. */
    static List<Circuit> of(TypedTerm term, Labels labels, Budget budget) {
        Diagram diagram = new Diagram(labels, budget);
        draw(TypedClosure.of(term), new Sketch(null, diagram::wire), diagram).run(budget);
        return diagram.circuits;
    }

    private static Rec<Circuit> draw(TypedClosure<Source> sequence, Sketch sketch, Diagram diagram) {
        diagram.circuits.add(sketch.circuit);
        CircuitTraversal traversal = new CircuitTraversal(sequence, sketch, diagram);
        return traversal
                .run(List.copyOf(
                        sketch.produce(sketch.circuit.entry, sequence.type().inputs())))
                .map(outputs -> sketch.finish(traversal.wires(outputs)));
    }

    @Override
    protected Source literal(Literal literal) {
        return value(diagram.labels.literal(literal), literal.type());
    }

    @Override
    protected Source free(Derivation.Free variable) {
        return value(Labels.variable(variable.name()), variable.type());
    }

    private static Source value(String label, Type type) {
        return (here, location) -> here.add(new Gate(Gate.Kind.VALUE, label), List.of(), MemoryType.of(location, type))
                .get(0);
    }

    @Override
    protected Rec<Source> suspend(TypedClosure<Source> argument) {
        Sketch inner = new Sketch(sketch, diagram::wire);
        return draw(argument, inner, diagram).map(body -> (here, location) -> {
            Gate thunk = new Gate(Gate.Kind.THUNK);
            thunk.body = body;
            thunk.consume(inner.captured);
            return here.add(thunk, List.of(), MemoryType.of(location, argument.type()))
                    .get(0);
        });
    }

    @Override
    protected Rec<Source> push(Derivation.Push push, Source value) {
        return super.push(push, value.on(sketch, push.location()));
    }

    @Override
    protected Source pop(Derivation.Pop pop) {
        int level = pop.variable().level();
        sketch.bind(level, super.pop(pop).on(sketch, pop.location()));
        return (here, location) -> here.use(level, location);
    }

    /** A bound function enters its box on top of the main stack, as it does in the evaluation map. */
    @Override
    protected Rec<List<Source>> call(Derivation.Call call, Source function, List<Source> inputs) {
        List<Source> all = new ArrayList<>(inputs);
        if (call.variable() instanceof Derivation.Bound) {
            all.add(function);
        }
        return Rec.done(box(
                new Gate(Gate.Kind.CALL, Labels.variable(call.variable().name())),
                all,
                call.type().outputs()));
    }

    @Override
    protected List<Source> operate(Derivation.Operation operation, List<Source> operands) {
        Gate gate = new Gate(Gate.Kind.OPERATOR, Labels.cut(operation.operator().name()));
        return box(gate, operands, operation.effect().outputs());
    }

    @Override
    protected Rec<Source> choose(Derivation.If choice, Source condition, Source then, Source otherwise) {
        Gate gate = new Gate(Gate.Kind.OPERATOR, "if", "then", "else");
        return Rec.done(box(gate, List.of(otherwise, then, condition), MemoryType.of(choice.branchType()))
                .get(0));
    }

    private List<Source> box(Gate gate, List<Source> inputs, MemoryType outputs) {
        return List.copyOf(sketch.add(gate, wires(inputs), outputs));
    }

    /** What was on a stack is a wire already, and keeps its location. */
    private List<Wire> wires(List<Source> values) {
        return values.stream().map(value -> value.on(sketch, Location.MAIN)).toList();
    }
}
