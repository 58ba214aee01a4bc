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
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * One run of one typed sequence, on stacks of values. This class moves the values as the typing rules say, and a
 * subclass says what each rule makes of them. To enter a pushed term or a callee, a rule returns the {@link #run} of
 * another traversal, so nesting takes no Java stack.
 *
 * <p>A list of values is immutable, and in the order of {@link MemoryType#entries()}: location by location, each from
 * the bottom to the top. So the first operand of an operator comes last.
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
        for (; step instanceof Derivation.Action; advance()) {
            budget.spend(1);
            Rec<?> applied = applyRule();
            if (applied.finished() == null) {
                return applied.flatMap(result -> {
                    advance();
                    return resume();
                });
            }
        }
        return Rec.done(step instanceof Derivation.Nil ? popAll(type.outputs()) : List.of(atom(step)));
    }

    private void advance() {
        step = ((Derivation.Action) step).rest();
        node = action().rest();
    }

    private Rec<?> applyRule() {
        return switch (step.rule()) {
            case NIL, BASE, VALUE -> throw new AssertionError(step.rule() + " is no action");
            case PUSH -> then(argument((Derivation.Push) step), value -> push((Derivation.Push) step, value));
            case POP -> {
                V value = pop((Derivation.Pop) step);
                scope = scope.bind(value);
                yield Rec.done(value);
            }
            case CALL -> {
                Derivation.Call call = (Derivation.Call) step;
                yield then(
                        call(call, valueOf(call.variable()), popAll(call.type().inputs())),
                        outputs -> pushAll(call.type().outputs(), outputs));
            }
            case OPERATION -> {
                Derivation.Operation operation = (Derivation.Operation) step;
                Arrow effect = operation.operator().type();
                yield pushAll(effect.outputs(), operate(operation, popAll(effect.inputs())));
            }
            case IF -> {
                V condition = stacks.pop(Location.MAIN);
                V first = stacks.pop(Location.MAIN);
                yield then(choose((Derivation.If) step, condition, first, stacks.pop(Location.MAIN)), chosen -> {
                    stacks.push(Location.MAIN, chosen);
                    return Rec.done(chosen);
                });
            }
        };
    }

    /** As {@link Rec#flatMap}, but at once if there is nothing to wait for, as with most actions. */
    private static <A, B> Rec<B> then(Rec<A> first, Function<A, Rec<B>> next) {
        A result = first.finished();
        return result == null ? first.flatMap(next) : next.apply(result);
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

    private Rec<List<V>> pushAll(MemoryType memory, List<V> values) {
        budget.spend(values.size());
        Seq<Location> locations = memory.locations();
        for (int i = 0, next = 0; next < values.size(); i++) {
            for (int end = next + memory.stack(locations.get(i)).size(); next < end; next++) {
                stacks.push(locations.get(i), values.get(next));
            }
        }
        return Rec.done(values);
    }

    private List<V> popAll(MemoryType memory) {
        if (memory.isEmpty()) {
            return List.of();
        }
        List<V> values = new ArrayList<>(2);
        Seq<Location> locations = memory.locations();
        for (int i = locations.size() - 1; i >= 0; i--) {
            for (int left = memory.stack(locations.get(i)).size(); left > 0; left--) {
                values.add(stacks.pop(locations.get(i)));
            }
        }
        budget.spend(values.size());
        Collections.reverse(values);
        return List.copyOf(values);
    }
}
