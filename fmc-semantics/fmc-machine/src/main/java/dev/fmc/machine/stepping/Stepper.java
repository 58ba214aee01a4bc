package dev.fmc.machine.stepping;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.Limits;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.code.Routine;
import dev.fmc.machine.code.Value;
import dev.fmc.machine.engine.RunEnd;
import dev.fmc.machine.engine.Snapshot;
import dev.fmc.machine.host.Effects;
import dev.fmc.machine.host.HostException;
import dev.fmc.machine.host.HostStreams;
import dev.fmc.machine.memory.StackMap;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Transitions} within limits, for one step or for a whole trace. */
public final class Stepper {
    /** What a state takes, in entries, apart from its term and the path to its new stack in the memory's tree. */
    private static final long STATE_ENTRIES = 2;

    private static final int WORK_PER_ENTRY = 2;
    private static final int UNFOLDING_COST = 16;

    private final PreparedTerm program;
    private final Effects effects;
    private final Budget budget;
    private final Transitions transitions;
    /** The states before the current one. */
    private final List<Configuration> past = new ArrayList<>();

    private Configuration state;
    /** The entries that the past states hold, apart from their terms. */
    private long entries;

    private @Nullable Either<LimitExceeded, HostException> cut;

    public Stepper(PreparedTerm program, Configuration start, Limits limits, HostStreams streams) {
        this.program = program;
        this.effects = new Effects(program, limits, streams);
        this.budget = effects.budget;
        this.transitions = new Transitions(effects);
        this.state = start;
    }

    /** The state after one step; null if there is none. */
    public @Nullable Configuration step() {
        cut = effects.attempt(() -> {
            start();
            if (advance()) {
                unfold();
            }
        });
        return past.isEmpty() ? null : state;
    }

    /** All the states from the first to the last. */
    public Seq<Configuration> trace() {
        cut = effects.attempt(() -> {
            start();
            while (advance()) {
                budget.checkSize(entries + transitions.built());
            }
        });
        return Vector.ofAll(past).append(state);
    }

    /** Why there are no more states. The engine can go on from here. */
    public RunEnd end() {
        Snapshot end = Snapshot.entering(program, state.memory(), Value.of(state.term()), past.size(), effects.streams);
        Node.Action head = state.term() instanceof Node.Action action ? action : null;
        return new RunEnd(end, state.memory(), effects.limits, cut, head);
    }

    /** Only the first state of a run has a memory from outside it. */
    @SuppressWarnings("ReferenceEquality") // A later state may have an equal term.
    private void start() {
        budget.checkSize(state.term().size());
        StackMap memory = state.memory().settle(budget);
        if (state.term() == program.entry.node) {
            budget.checkSize(program.size());
            memory = memory.admittedTo(program, budget);
        }
        state = new Configuration(memory, state.term());
    }

    /** Puts the bodies of definitions in place of their names, until the first action is one that decides the step. */
    private void unfold() {
        while (program.script != null && state.term() instanceof Node.Free call) {
            Routine callee = program.script.callee(call);
            if (callee == null) {
                return;
            }
            effects.requireWork();
            budget.spend(UNFOLDING_COST);
            state = transitions.unfold(state.memory(), callee.body(), call.rest());
        }
    }

    /** Takes a step, and says whether there was one. */
    private boolean advance() {
        unfold();
        budget.checkSize(state.term().size());
        if (state.term() instanceof Node.Nil) {
            return false;
        }
        effects.requireWork();
        int locations = state.memory().stacks.size();
        long added = STATE_ENTRIES + Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(locations));
        budget.spend(WORK_PER_ENTRY * added);
        entries += added;
        state = transitions.reveal(state);
        if (state.term() instanceof Node.Push push) {
            budget.spend(added * Names.comparisonCost(push.location().name()));
        } else if (state.term() instanceof Node.Pop pop) {
            budget.spend(added * Names.comparisonCost(pop.location().name()));
        }
        Configuration next = transitions.next(state);
        if (next != null) {
            past.add(state);
            state = next;
        }
        return next != null;
    }
}
