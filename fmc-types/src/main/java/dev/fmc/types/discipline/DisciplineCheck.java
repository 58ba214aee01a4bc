package dev.fmc.types.discipline;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Term;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.Derivation;
import dev.fmc.types.Discipline;
import dev.fmc.types.TypeError;
import dev.fmc.types.access.Gateway;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.Place;
import dev.fmc.types.errors.TypePhrases;
import io.vavr.collection.Seq;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds the first action of a derivation that may break a discipline. */
public final class DisciplineCheck {
    private static final int ACTION_COST = 8;

    private final Term source;
    private final Map<Location, Discipline> declared;
    private final Budget budget;

    /** What is left of a sequence, and the cells that are full at its start as far as the sequence's type shows. */
    private record Rest(Derivation step, Map<Location, Integer> depths) {}

    public DisciplineCheck(Term source, Map<Location, Discipline> declared, Budget budget) {
        this.source = source;
        this.declared = declared;
        this.budget = budget;
    }

    public void check(Derivation root, Type type) {
        Borrowing borrowing = new Borrowing(root, this::isCell, budget);
        Deque<Rest> pending = new ArrayDeque<>();
        start(root, type, pending);
        while (!pending.isEmpty()) {
            Rest rest = pending.pop();
            if (rest.step() instanceof Derivation.Action action) {
                if (action instanceof Derivation.Call call) {
                    requireEmpty(call, borrowing.cellsOf(call.type()), rest.depths());
                }
                perform(action, rest.depths());
                pending.push(new Rest(action.rest(), rest.depths()));
                if (action instanceof Derivation.Push push) {
                    start(push.argument(), push.argumentType(), pending);
                }
            }
        }
    }

    private void start(Derivation first, Type type, Deque<Rest> pending) {
        budget.spend(ACTION_COST);
        if (type instanceof Arrow arrow) {
            Map<Location, Integer> depths = new HashMap<>(2);
            arrow.inputs().stacks().forEach((location, entries) -> fill(first, location, entries.size(), depths));
            pending.push(new Rest(first, depths));
        }
    }

    private void perform(Derivation.Action action, Map<Location, Integer> depths) {
        Arrow effect = action.effect();
        effect.inputs().stacks().forEach((location, entries) -> {
            if (declared.get(location) == Discipline.OUTPUT && touches(action, location, entries, effect.outputs())) {
                throw breach(action, location, "is an output, and this pops from it");
            }
            fill(action, location, -entries.size(), depths);
        });
        effect.outputs().stacks().forEach((location, entries) -> {
            if (declared.get(location) == Discipline.INPUT && touches(action, location, entries, effect.inputs())) {
                throw breach(action, location, "is an input, and this pushes to it");
            }
            fill(action, location, entries.size(), depths);
        });
    }

    /** The type of a variable may have a frame: entries at the bottom of both sides, which a call need not touch. */
    private boolean touches(Derivation.Action action, Location location, Seq<Type> entries, MemoryType otherSide) {
        entries.forEach(entry -> budget.spend(entry.size()));
        return !(action instanceof Derivation.Call && otherSide.stack(location).startsWith(entries));
    }

    private void fill(Derivation step, Location location, int entries, Map<Location, Integer> depths) {
        budget.spend(ACTION_COST);
        int depth = isCell(location) ? depths.merge(location, entries, Integer::sum) : 0;
        if (depth > 1) {
            throw breach(step, location, "is a cell, and would hold " + TypePhrases.count(depth));
        }
    }

    private void requireEmpty(Derivation.Call call, Set<Location> cells, Map<Location, Integer> depths) {
        budget.spend(ACTION_COST + cells.size());
        for (Location cell : cells) {
            if (depths.getOrDefault(cell, 0) > 0) {
                throw breach(call, cell, "is a cell and is full, and this call may push to it");
            }
        }
    }

    private boolean isCell(Location location) {
        return declared.get(location) == Discipline.CELL;
    }

    private ErrorDraft.Rejection breach(Derivation step, Location location, String predicate) {
        ErrorDraft report = new ErrorDraft(
                TypeError.Kind.DISCIPLINE,
                Place.in(source, step.position()),
                TypePhrases.stack(location) + " " + predicate);
        if (step instanceof Derivation.Call call && !TypePhrases.isGenerated(Gateway.INSTANCE.subterm(call))) {
            report.about(call.variable().name())
                    .line("call", TypePhrases.declaration(call.variable().name(), call.type()));
        }
        return report.on(location).reject();
    }
}
