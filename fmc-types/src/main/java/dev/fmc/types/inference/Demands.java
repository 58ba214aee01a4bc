package dev.fmc.types.inference;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.ActionPaths;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.TypeDifference;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.solver.Conflict;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Row;
import dev.fmc.types.solver.SequenceStacks;
import dev.fmc.types.solver.SolutionReader;
import dev.fmc.types.solver.Solver;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the gathering of constraints stands. It makes the demands that can fail, and explains them when they do. */
final class Demands {
    private final Inference task;
    private final Solver solver;
    /** Used only once the term is rejected. */
    private final SolutionReader readback;

    /** The innermost sequence. */
    SequenceStacks body;
    /** How many actions come before the current one. */
    int action;

    Demands(Inference task, Solver solver) {
        this.task = task;
        this.solver = solver;
        this.readback = new SolutionReader(solver, task.types()::mentions);
        this.body = new SequenceStacks(solver, null);
    }

    /** The top entries of a stack, top first, which stay there. The function tells the type needed at a depth, if any. */
    List<Row.Cell> take(
            Supplier<String> subject, Location location, int count, IntFunction<@Nullable PartialType> needed) {
        List<Row.Cell> entries = top(location, count);
        if (entries.size() < count) {
            String headline = subject.get() + " needs " + TypePhrases.count(count) + " on "
                    + TypePhrases.stack(location) + ", which holds " + TypePhrases.count(entries.size());
            PartialType expected = needed.apply(entries.size());
            ErrorDraft report = report(Kind.UNDERFLOW, headline).on(location);
            throw withStack(expected == null ? report : report.expected(readback.type(expected)))
                    .reject();
        }
        return entries;
    }

    /** Makes two types equal, or rejects the term with this report. */
    void expect(PartialType expected, PartialType actual, Supplier<ErrorDraft> failure) {
        try {
            solver.equate(expected, actual);
            solver.settle();
        } catch (Conflict conflict) {
            ErrorDraft report = failure.get().expected(readback.type(expected)).actual(readback.type(actual));
            throw withStack(withClash(report, conflict)).reject();
        }
    }

    /** Requires the stacks to be the outputs of the type that is asked for. */
    void expectResults(Arrow goal) {
        for (Location location : body.stacks().keySet()) {
            Seq<Type> wanted = goal.outputs().stack(location);
            List<Row.Cell> found = top(location, wanted.size());
            List<Row.Cell> all = new ArrayList<>();
            solver.cells(body.stack(location), all);
            if (all.size() != wanted.size()) {
                throw wrongNumber(goal, location, all.size()).reject();
            }
            for (int i = 0; i < found.size(); i++) {
                PartialType expected = solver.arrows.of(wanted.get(found.size() - 1 - i));
                expect(
                        expected,
                        found.get(i).top,
                        () -> report(Kind.WRONG_RESULT, "wrong result on " + TypePhrases.stack(location))
                                .on(location));
            }
        }
    }

    ErrorDraft report(Kind kind, String headline) {
        return new ErrorDraft(kind, ActionPaths.ofAction(task.term(), action), headline);
    }

    ErrorDraft.Rejection unbound(String name) {
        String headline =
                "the variable " + TypePhrases.variable(name) + " is not bound, and has no type in the context";
        return withStack(report(Kind.UNBOUND_VARIABLE, headline).about(name)).reject();
    }

    ErrorDraft wrongOperand(String subject, Location location, int number) {
        String where = location.isMain() ? "" : " on " + TypePhrases.stack(location);
        return report(Kind.WRONG_OPERAND, "wrong operand " + number + " for " + subject + where)
                .on(location);
    }

    ErrorDraft notCallable(String subject, PartialType type) {
        String headline = subject + " has a base type, so it can be pushed but not called";
        return withStack(report(Kind.NOT_CALLABLE, headline).actual(readback.type(type)));
    }

    /** For a conflict that no demand brought about, but its consequences for the calls of some variable. */
    ErrorDraft.Rejection incompatible(Conflict conflict) {
        String headline = "no types for the variables fit all of their uses up to here";
        return withStack(withClash(report(Kind.INCOMPATIBLE_USES, headline), conflict))
                .reject();
    }

    /** So many entries from the top of a stack, or all if it cannot have so many. */
    private List<Row.Cell> top(Location location, int count) {
        List<Row.Cell> entries = new ArrayList<>(count);
        Row rest = body.stack(location);
        solver.settle();
        while (entries.size() < count && solver.split(rest) instanceof Row.Cell entry) {
            entries.add(entry);
            rest = entry.below;
        }
        solver.settle();
        return entries;
    }

    private ErrorDraft wrongNumber(Arrow goal, Location location, int found) {
        Seq<Type> wanted = goal.outputs().stack(location);
        String headline = "the term leaves " + TypePhrases.count(found) + " on " + TypePhrases.stack(location)
                + ", where its type has " + TypePhrases.count(wanted.size());
        ErrorDraft report = report(found > wanted.size() ? Kind.LEFTOVERS : Kind.MISSING_RESULTS, headline);
        report.stack = readback.memory(body.stacks());
        report.expected = goal;
        report.actual = Arrow.of(goal.inputs(), report.stack);
        return report.on(location)
                .line("expected", TypePhrases.entries(wanted))
                .line("found", TypePhrases.entries(report.stack.stack(location)));
    }

    private ErrorDraft withStack(ErrorDraft report) {
        report.stack = readback.memory(body.stacks());
        Seq<Type> entries = report.location == null ? Vector.empty() : report.stack.stack(report.location);
        return entries.isEmpty() ? report : report.line("stack", TypePhrases.entries(entries) + " <- top");
    }

    /** Adds the innermost parts that differ, unless they are the whole types. */
    private ErrorDraft withClash(ErrorDraft report, Conflict conflict) {
        Conflict.Clash clash = conflict.clash();
        if (clash == null) {
            return report;
        }
        TypeDifference parts = new TypeDifference(readback.type(clash.left()), readback.type(clash.right()));
        if (clash.left().isGiven() && clash.right().isGiven()) {
            parts = parts.innermost(task.types());
        }
        if (parts.left().equals(report.expected) && parts.right().equals(report.actual)) {
            return report;
        }
        return report.line(
                "because", TypePhrases.atom(parts.left()) + " does not match " + TypePhrases.atom(parts.right()));
    }
}
