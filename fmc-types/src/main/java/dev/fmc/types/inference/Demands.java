package dev.fmc.types.inference;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.Conflict;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Row;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.Solver;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the gathering of constraints stands, and the demands that can fail there. */
final class Demands {
    final Inference task;
    final Solver solver;
    /** By their numbers. */
    final List<Binder> binders = new ArrayList<>();
    /** A location for each entry that the current action found beneath what its stack was known to hold. */
    final List<Location> presumed = new ArrayList<>();

    BodyCopy body;
    /** Those of the innermost sequence. */
    SequenceStacks stacks;

    /** An action in a definition of the user's. */
    record Demand(BodyCopy body, int action) {}

    Demands(Inference task, Solver solver, BodyCopy body) {
        this.task = task;
        this.solver = solver;
        this.body = body;
        this.stacks = new SequenceStacks(solver, null);
    }

    /** The top entries of a stack, top first, which stay there. The function tells the type needed at a depth, if any. */
    List<Row.Cell> take(
            Supplier<String> subject, Location location, int count, IntFunction<@Nullable PartialType> needed) {
        List<Row.Cell> entries = top(location, count);
        if (entries.size() < count) {
            String headline = subject.get() + " needs " + TypePhrases.count(count) + " on "
                    + TypePhrases.stack(location) + ", which holds " + TypePhrases.count(entries.size());
            ErrorDraft draft = report(Kind.UNDERFLOW, headline).on(location);
            draft.uneven = location;
            throw explain(draft, null).mismatch(needed.apply(entries.size()), null);
        }
        return entries;
    }

    /** Makes two types equal, or rejects the term with this report. */
    void expect(PartialType expected, PartialType actual, Supplier<ErrorDraft> failure) {
        try {
            solver.equate(expected, actual);
            solver.settle();
        } catch (Conflict conflict) {
            throw explain(failure.get(), conflict).mismatch(expected, actual);
        }
    }

    /** Requires the stacks to be the outputs of the type that is asked for. */
    void expectResults(Arrow goal) {
        for (Location location : stacks.stacks().keySet()) {
            Seq<Type> wanted = goal.outputs().stack(location);
            List<Row.Cell> found = top(location, wanted.size());
            List<Row.Cell> all = new ArrayList<>();
            solver.cells(stacks.stack(location), all);
            presumed.clear();
            if (all.size() != wanted.size()) {
                throw wrongNumber(goal, location, all.size());
            }
            for (int i = 0; i < found.size(); i++) {
                expect(
                        solver.arrows.of(wanted.get(found.size() - 1 - i)),
                        found.get(i).top,
                        () -> report(Kind.WRONG_RESULT, "wrong result on " + TypePhrases.stack(location))
                                .on(location));
            }
        }
    }

    /** So many entries from the top of a stack, or all if it cannot have so many. */
    List<Row.Cell> top(Location location, int count) {
        List<Row.Cell> entries = new ArrayList<>(count);
        Row rest = stacks.stack(location);
        solver.settle();
        int known = solver.depth(rest, count);
        while (entries.size() < count && solver.split(rest) instanceof Row.Cell entry) {
            entries.add(entry);
            rest = entry.below;
        }
        solver.settle();
        stacks.borrow(location);
        for (int i = entries.size() - 1; i >= known && isPresumed(entries.get(i)); i--) {
            presumed.add(location);
        }
        return entries;
    }

    private boolean isPresumed(Row.Cell added) {
        return !stacks.hasCaller() || solver.resolve(added.top) instanceof PartialType.Unknown;
    }

    /** Starts on the next action. */
    void begin() {
        presumed.clear();
        solver.at(body.definition() != null && body.isOwn() ? new Demand(body, body.action) : null);
    }

    ErrorDraft report(Kind kind, String headline) {
        return ErrorPlacement.at(body, body.action, kind, headline);
    }

    ErrorDraft wrongOperand(String subject, Location location, int number) {
        String where = location.isMain() ? "" : " on " + TypePhrases.stack(location);
        return report(Kind.WRONG_OPERAND, "wrong operand " + number + " for " + subject + where)
                .on(location);
    }

    ErrorDraft.Rejection unbound(String name) {
        String headline = body.definition() == null
                ? "the variable " + TypePhrases.variable(name) + " is not bound, and has no type in the context"
                : TypePhrases.variable(name) + " is not defined";
        return explain(report(Kind.UNBOUND_VARIABLE, headline).about(name), null)
                .mismatch(null, null);
    }

    /** For a conflict that no demand brought about, but its consequences for the calls of some variable. */
    ErrorDraft.Rejection incompatible(Conflict conflict) {
        BodyCopy visible = ErrorPlacement.entry(body);
        String name = visible.definition();
        Location uneven = conflict.uneven();
        Conflict.Clash clash = conflict.clash();
        ErrorDraft draft;
        if (uneven != null && name != null && visible.type != null) {
            draft = report(
                            Kind.INCOMPATIBLE_USES,
                            "each round" + (body.isOwn() ? " of " + TypePhrases.variable(name) : "")
                                    + " would change the height of " + TypePhrases.stack(uneven))
                    .on(uneven);
        } else if (clash != null
                && clash.left() instanceof PartialType.Base
                && clash.right() instanceof PartialType.Base) {
            Location location = conflict.location();
            String where = location == null ? "" : " on " + TypePhrases.stack(location);
            draft = report(Kind.INCOMPATIBLE_USES, "an entry" + where + " would need two types");
            draft.location = location;
            return explain(draft, conflict).mismatch(clash.left(), clash.right());
        } else {
            draft = report(Kind.INCOMPATIBLE_USES, "no types for the variables fit all of their uses up to here");
        }
        return explain(draft, conflict).mismatch(null, null);
    }

    Explanation explain(ErrorDraft draft, @Nullable Conflict conflict) {
        return new Explanation(this, draft, conflict);
    }

    private ErrorDraft.Rejection wrongNumber(Arrow goal, Location location, int found) {
        int wanted = goal.outputs().stack(location).size();
        String headline = (body.definition() == null ? "the term" : "the body") + " leaves " + TypePhrases.count(found)
                + " on " + TypePhrases.stack(location) + ", where its type has " + TypePhrases.count(wanted);
        ErrorDraft draft = report(found > wanted ? Kind.LEFTOVERS : Kind.MISSING_RESULTS, headline);
        draft.uneven = location;
        return explain(draft.on(location), null).results(goal, location);
    }
}
