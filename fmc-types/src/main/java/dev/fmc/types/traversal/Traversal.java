package dev.fmc.types.traversal;

import dev.fmc.core.Arrow;
import dev.fmc.core.Literal;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.collections.Bindings;
import dev.fmc.core.collections.Rec;
import dev.fmc.core.collections.Stacks;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.Derivation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One run of one typed sequence, on stacks of values. This class moves the values as the typing rules say, and a
 * subclass says what each rule makes of them. To enter a pushed term or a callee, a rule returns the {@link #run} of
 * another traversal, so nesting takes no Java stack.
 *
 * <p>A list of values is in the order of {@link MemoryType#entries()}: location by location, each from the bottom to
 * the top. So the first operand of an operator comes last.
 *
 * @param <V> a value
 */
public abstract class Traversal<V> {
    private final Arrow type;
    private final Stacks<V> stacks;
    private final Budget budget;
    private Derivation step;
    private Node node;
    private Bindings<V> scope;

    /** A run takes nothing from the stacks but its own inputs, so runs that nest may share them. */
    protected Traversal(TypedClosure<V> sequence, Stacks<V> stacks, Budget budget) {
        this.type = sequence.type();
        this.stacks = stacks;
        this.budget = budget;
        this.step = sequence.derivation();
        this.node = sequence.node();
        this.scope = sequence.scope();
    }

    protected abstract V literal(Literal literal);

    /** A variable of the context, such as a script's definition, that is about to be pushed or called. */
    protected abstract V free(Derivation.Free variable);

    /** A term that is about to be pushed, and is neither a literal nor a variable at its own type. */
    protected abstract Rec<V> suspend(TypedClosure<V> argument);

    /** The outputs of a call. Its frame stays on the stacks. */
    protected abstract Rec<List<V>> call(Derivation.Call call, V function, List<V> inputs);

    protected abstract List<V> operate(Derivation.Operation operation, List<V> operands);

    /** What {@code if} leaves. */
    protected abstract Rec<V> choose(Derivation.If choice, V condition, V then, V otherwise);

    /** Pushes a value, and gives it back. Override it to see each push, or to take one on a declared location. */
    protected Rec<V> push(Derivation.Push push, V value) {
        stacks.push(push.location(), value);
        return Rec.done(value);
    }

    /** The value that a pop binds. Override it to see each pop, or to answer one on a declared location. */
    protected V pop(Derivation.Pop pop) {
        return stacks.pop(pop.location());
    }

    /** The action whose rule is being applied, with its origin and its rest. */
    public final Node.Action action() {
        return (Node.Action) node;
    }

    /** The values of the binders around that action. */
    public final Bindings<V> scope() {
        return scope;
    }

    /** While a rule is applied to a call, an operator or {@code if}, these hold its frame. */
    public final Stacks<V> stacks() {
        return stacks;
    }

    /** The outputs of the sequence on these inputs. A traversal runs once. */
    public final Rec<List<V>> run(List<V> inputs) {
        return Rec.defer(() -> {
            pushAll(type.inputs(), inputs);
            return resume();
        });
    }

    private Rec<List<V>> resume() {
        return switch (step.rule()) {
            case NIL -> Rec.done(popAll(type.outputs()));
            case BASE, VALUE -> Rec.done(List.of(atom(step)));
            case PUSH -> {
                Derivation.Push push = (Derivation.Push) step;
                yield argument(push).flatMap(value -> push(push, value)).flatMap(pushed -> next());
            }
            case POP -> {
                scope = scope.bind(pop((Derivation.Pop) step));
                yield next();
            }
            case CALL -> {
                Derivation.Call call = (Derivation.Call) step;
                yield call(call, valueOf(call.variable()), popAll(call.type().inputs()))
                        .flatMap(outputs -> next(call.type().outputs(), outputs));
            }
            case OPERATION -> {
                Derivation.Operation operation = (Derivation.Operation) step;
                Arrow effect = operation.operator().type();
                yield next(effect.outputs(), operate(operation, popAll(effect.inputs())));
            }
            case IF -> {
                V condition = stacks.pop(Location.MAIN);
                V then = stacks.pop(Location.MAIN);
                yield choose((Derivation.If) step, condition, then, stacks.pop(Location.MAIN))
                        .flatMap(chosen -> {
                            stacks.push(Location.MAIN, chosen);
                            return next();
                        });
            }
        };
    }

    private Rec<List<V>> next(MemoryType outputs, List<V> values) {
        pushAll(outputs, values);
        return next();
    }

    private Rec<List<V>> next() {
        step = ((Derivation.Action) step).rest();
        node = action().rest();
        return Rec.defer(this::resume);
    }

    private Rec<V> argument(Derivation.Push push) {
        if (!(push.argumentType() instanceof Arrow arrow)) {
            return Rec.done(atom(push.argument()));
        }
        // [x] is x itself unless it has a frame, which would make its type larger.
        if (push.argument() instanceof Derivation.Call call
                && call.rest() instanceof Derivation.Nil
                && call.type().size() == arrow.size()
                && arrow.size() < Long.MAX_VALUE) {
            return Rec.done(valueOf(call.variable()));
        }
        return suspend(new TypedClosure<>(push.argument(), ((Node.Push) node).argument(), arrow, scope));
    }

    private V atom(Derivation term) {
        return term instanceof Derivation.Value value
                ? literal(value.literal())
                : valueOf(((Derivation.Base) term).variable());
    }

    private V valueOf(Derivation.Variable variable) {
        return variable instanceof Derivation.Bound bound
                ? scope.get(scope.size() - 1 - bound.level())
                : free((Derivation.Free) variable);
    }

    private void pushAll(MemoryType memory, List<V> values) {
        budget.spend(2L * values.size());
        int next = 0;
        for (Location location : memory.locations()) {
            for (int end = next + memory.stack(location).size(); next < end; next++) {
                stacks.push(location, values.get(next));
            }
        }
    }

    private List<V> popAll(MemoryType memory) {
        List<V> values = new ArrayList<>(0);
        for (Location location : memory.locations()) {
            int start = values.size();
            for (int left = memory.stack(location).size(); left > 0; left--) {
                values.add(stacks.pop(location));
            }
            Collections.reverse(values.subList(start, values.size()));
        }
        budget.spend(2L * values.size());
        return values;
    }
}
