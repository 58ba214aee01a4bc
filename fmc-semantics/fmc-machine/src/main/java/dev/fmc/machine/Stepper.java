package dev.fmc.machine;

import dev.fmc.core.Failure;
import dev.fmc.core.Limits;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Transitions} within limits, for one step or for a whole trace. */
final class Stepper {
    /** What a state takes, in entries, apart from its term and the path to its new stack in the memory's tree. */
    private static final long STATE_ENTRIES = 2;

    private static final int WORK_PER_ENTRY = 2;

    private final Effects effects;
    private final Budget budget;
    private final Transitions transitions;
    /** The states before the current one. */
    private final List<State> past = new ArrayList<>();

    private State state;
    /** The entries that the past states hold, apart from their terms. */
    private long entries;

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
                budget.checkSize(entries + transitions.built());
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
        int locations = state.memory().stacks().size();
        long added = STATE_ENTRIES + Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(locations));
        budget.spend(WORK_PER_ENTRY * added);
        entries += added;
        state = transitions.reveal(state);
        if (state.node() instanceof Node.Push push) {
            budget.spend(added * Names.comparisonCost(push.location().name()));
        } else if (state.node() instanceof Node.Pop pop) {
            budget.spend(added * Names.comparisonCost(pop.location().name()));
        }
        State next = transitions.next(state);
        if (next != null) {
            past.add(state);
            state = next;
        }
        return next != null;
    }

    private Run end(@Nullable Failure cut) {
        Failure failure = cut == null && state.node() instanceof Node.Action head
                ? Stuck.of(head, state.memory(), Option::none)
                : cut;
        Frame control = Frame.entering(Value.of(state.node()));
        Snapshot end = new Snapshot(null, state.memory(), control, past.size(), effects.streams, Footprint.FRESH);
        return new Run(end, state.memory(), effects.limits, failure);
    }
}
