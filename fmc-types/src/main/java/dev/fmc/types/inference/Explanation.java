package dev.fmc.types.inference;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.TypeDifference;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.ArrowSearch;
import dev.fmc.types.solver.Conflict;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Row;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.SolutionReader;
import dev.fmc.types.solver.Solver;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts types into the report of a demand that failed. It first solves all that came before the demand, so that they are
 * types which the parts of the term do have, all at once. If one would contain itself, that is the error.
 */
final class Explanation {
    private final Demands at;
    private final Solver solver;
    private final ErrorDraft draft;
    private final @Nullable Conflict conflict;
    private final SolutionReader reader;
    /** The stacks that the user can see, if the demand is the prelude's. */
    private final @Nullable SequenceStacks atUse;

    /** From the bottom to the top. */
    private final Map<Location, List<PartialType>> held = new LinkedHashMap<>();

    Explanation(Demands at, ErrorDraft draft, @Nullable Conflict conflict) {
        this.at = at;
        this.solver = at.solver;
        this.draft = draft;
        this.conflict = conflict;
        this.reader = at.task.reader(solver);
        this.atUse = at.body.isOwn() ? null : ErrorPlacement.entry(at.body).callerStacks;
        if (conflict != null) {
            draft.uneven = conflict.uneven();
        }
    }

    /** The error of finding one type where another is needed. Either may be missing. */
    ErrorDraft.Rejection mismatch(@Nullable PartialType expected, @Nullable PartialType actual) {
        Conflict.Clash clash = conflict == null ? null : conflict.clash();
        return reject(() -> {
            String earlier = clash == null ? null : earlierUse(clash, expected, actual);
            if (expected != null && !isAnyBase(expected)) {
                draft.expected(reader.type(expected));
            }
            if (actual != null) {
                draft.actual(reader.type(actual));
            }
            if (clash != null) {
                showClash(clash);
                showSource(clash.left(), clash.leftFrom());
                showSource(clash.right(), clash.rightFrom());
            }
            showStack();
            showEarlier(earlier);
        });
    }

    /** The error of calling what has a base type. */
    ErrorDraft.Rejection notCallable(PartialType callee) {
        return reject(() -> {
            String earlier = earlierUse(new Conflict.Clash(callee, callee, null, null), callee, null);
            draft.actual(reader.type(callee));
            showStack();
            showEarlier(earlier);
        });
    }

    /** The error of leaving another number of entries than a type says. */
    ErrorDraft.Rejection results(Arrow goal, Location location) {
        return reject(() -> {
            MemoryType stack = memory();
            draft.stack = stack;
            draft.expected = goal;
            draft.actual = Arrow.of(goal.inputs(), stack);
            draft.line("expected", TypePhrases.entries(goal.outputs().stack(location)))
                    .line("found", TypePhrases.entries(stack.stack(location)));
        });
    }

    private ErrorDraft.Rejection reject(Runnable details) {
        boolean provisional = solver.isAssuming();
        ArrowSearch search = new ArrowSearch(solver);
        ErrorDraft error = draft;
        if (search.isCircularAfter(conflict)) {
            error = ErrorPlacement.circular(at.binders.get(search.culprit()));
        } else if (noteStacks() && search.solveBriefly()) {
            details.run();
        } else if (search.circular() >= 0) {
            error = ErrorPlacement.circular(at.binders.get(search.circular()));
        }
        error.provisional = provisional;
        return error.reject();
    }

    private boolean isAnyBase(PartialType type) {
        return solver.resolve(type) instanceof PartialType.Unknown unknown && unknown.range == PartialType.Range.BASE;
    }

    private boolean noteStacks() {
        Map<Location, Row> stacks = (atUse == null ? at.stacks : atUse).stacks();
        try {
            solver.settle();
        } catch (Conflict another) {
            return false;
        }
        stacks.forEach((location, stack) -> {
            List<Row.Cell> cells = new ArrayList<>();
            solver.cells(stack, cells);
            held.put(
                    location,
                    new ArrayList<>(cells.stream().map(cell -> cell.top).toList()));
        });
        for (Location location : atUse == null ? at.presumed : List.<Location>of()) {
            List<PartialType> entries = held.getOrDefault(location, List.of());
            if (!entries.isEmpty()) {
                entries.remove(entries.size() - 1);
            }
        }
        int given = atUse == null ? BodyCopy.MANY : ErrorPlacement.entry(at.body).given;
        List<PartialType> main = held.getOrDefault(Location.MAIN, List.of());
        if (given < Math.min(BodyCopy.MANY, main.size())) {
            main.subList(given, main.size()).clear();
        }
        held.values().forEach(Collections::reverse);
        return true;
    }

    private MemoryType memory() {
        MemoryType memory = MemoryType.empty();
        for (Map.Entry<Location, List<PartialType>> stack : held.entrySet()) {
            memory = memory.pushAll(
                    stack.getKey(), stack.getValue().stream().map(reader::type).toList());
        }
        return memory;
    }

    private void showStack() {
        MemoryType stack = memory();
        draft.stack = stack;
        Location shown = atUse == null ? draft.location : Location.MAIN;
        Seq<Type> entries = shown == null ? Vector.empty() : stack.stack(shown);
        if (!entries.isEmpty()) {
            draft.line(atUse == null ? "stack" : "given", TypePhrases.entries(entries) + " <- top");
        }
    }

    /** Names the innermost parts that differ, if they are parts of the types shown and not the whole of them. */
    private void showClash(Conflict.Clash clash) {
        if (draft.expected == null || draft.actual == null) {
            return;
        }
        TypeDifference whole = new TypeDifference(draft.expected, draft.actual);
        TypeDifference parts = new TypeDifference(reader.type(clash.left()), reader.type(clash.right()));
        if (clash.left().isGiven() && clash.right().isGiven()) {
            parts = parts.innermost(at.task.types());
        }
        if (!parts.isWithin(whole, at.task.types())) {
            parts = parts.swapped();
        }
        if (parts.isWithin(whole, at.task.types())
                && !parts.equals(whole)
                && !parts.left().equals(parts.right())) {
            draft.line(
                    "because", TypePhrases.atom(parts.left()) + " does not match " + TypePhrases.atom(parts.right()));
        }
    }

    /** The prelude only joins what it is given, so the user looks for the action that asked for a base type. */
    private void showSource(PartialType side, @Nullable Object from) {
        if (atUse != null && from instanceof Demands.Demand demand) {
            draft.line(
                    "from",
                    TypePhrases.atom(reader.type(side)) + " comes from "
                            + demand.body().place(demand.action()));
        }
    }

    /** If an earlier use fixed the type of the variable that is called here, or whose value is an operand: which. */
    private @Nullable String earlierUse(
            Conflict.Clash clash, @Nullable PartialType expected, @Nullable PartialType actual) {
        for (Binder binder : at.body.isOwn() ? at.body.binders : List.<Binder>of()) {
            boolean pushed = binder.pushedAs != null && (binder.pushedAs == expected || binder.pushedAs == actual);
            PartialType part = pushed ? binder.type : binder.lastUse == at.body.action ? expected : null;
            int earlier = part == null ? -1 : binder.useThatFixed(part, clash, solver);
            String name = binder.name();
            if (earlier >= 0 && name != null) {
                return TypePhrases.variable(name) + " got its type from its use at " + at.body.place(earlier);
            }
        }
        return null;
    }

    private void showEarlier(@Nullable String earlier) {
        if (earlier != null) {
            draft.line("earlier", earlier)
                    .hint("a variable has one type; in a script, a definition without a signature is generic");
        }
    }
}
