package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limits;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Transitions} within limits, for one step or for a whole trace. */
final class Stepper {
    /** What a state takes, in entries, apart from its term and the path to its new stack in the memory's tree. */
    private static final int STATE_COST = 3;

    private final Effects effects;
    private final Budget budget;
    private final Transitions transitions;
    /** The states before the current one. */
    private final List<State> past = new ArrayList<>();

    private State state;

    Stepper(State start, Limits limits, Streams streams) {
        this.effects = new Effects(limits, streams);
        this.budget = effects.budget;
        this.transitions = new Transitions(effects);
        this.state = start;
    }

    Either<Run, State> step() {
        Failure cut = effects.attempt(this::advance);
        return past.isEmpty() ? Either.left(end(cut)) : Either.right(state);
    }

    Trace trace() {
        Failure cut = effects.attempt(() -> {
            while (advance()) {
                // Nearly all the work of this machine builds terms and memories, and a trace keeps them.
                budget.checkSize(budget.spent());
            }
        });
        return new Trace(Vector.ofAll(past).append(state), end(cut), effects.limits);
    }

    /** Takes a step, and says whether there was one. */
    private boolean advance() {
        budget.checkSize(state.node().size());
        state = new State(state.memory().settle(budget), state.node());
        if (state.node() instanceof Node.Nil) {
            return false;
        }
        effects.requireWork();
        int treeHeight =
                Integer.SIZE - Integer.numberOfLeadingZeros(state.memory().locationCount());
        budget.spend(STATE_COST + 2L * treeHeight);
        if (state.node() instanceof Node.Pop pop && state.memory().cell(pop.location()) == null) {
            reveal(pop);
        }
        State next = transitions.next(state);
        if (next != null) {
            past.add(state);
            state = next;
        }
        return next != null;
    }

    /** Shows the head of the host's input on its stack, as the paper shows the head of a stream. */
    private void reveal(Node.Pop pop) {
        Input input = effects.streams.input(pop.location());
        Value value = input == null ? null : effects.draw(pop.location(), input);
        if (value != null) {
            state = new State(
                    state.memory()
                            .push(
                                    pop.location(),
                                    new Readback(budget).node(value).toTerm()),
                    pop);
        }
    }

    private Run end(@Nullable Failure cut) {
        Failure failure = cut == null && state.node() instanceof Node.Action head
                ? Stuck.of(head, state.memory(), Option::none)
                : cut;
        Frame control = Frame.entering(Value.of(state.node()));
        Snapshot end = new Snapshot(null, state.memory(), control, past.size(), effects.streams, Footprint.FRESH);
        return new Run(end, effects.limits, failure);
    }
}
