package dev.fmc.types.inference;

import dev.fmc.core.Location;
import dev.fmc.core.Position;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.types.Context;
import dev.fmc.types.TypeError;
import dev.fmc.types.errors.ActionPaths;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.TypePhrases;
import dev.fmc.types.sharing.TypeTable;
import dev.fmc.types.solver.ArrowSearch;
import dev.fmc.types.solver.SolutionReader;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of inference: gathers the constraints of a term, solves them, and writes the annotations in. */
public record Inference(
        Node term, Context context, @Nullable Type goal, TypeTable types, Budget budget) {
    private static final int FEW_LOCATIONS = 8;

    /** A fully annotated term and its type, not yet checked by the kernel. */
    public record Answer(Node term, Type type) {}

    public Answer answer() {
        context.variables().values().forEach(types::canonical);
        Deque<Type> found = solve();
        Type type = found.remove();
        Assembler out = new Assembler(budget);
        for (Walk walk = new Walk(term); walk.next(); ) {
            Node node = walk.node();
            Node.Push enclosing = walk.enclosing();
            if (node instanceof Node.Pop pop) {
                Type inferred = found.remove();
                out.pop(pop.location(), pop.name(), pop.annotation() == null ? inferred : pop.annotation());
            } else if (node instanceof Node.Push) {
                out.open();
            } else if (node instanceof Node.Bound bound) {
                out.bound(walk.depth() - 1 - bound.index());
            } else if (node instanceof Node.Free free) {
                out.free(free.name());
            } else if (node instanceof Node.Const action) {
                out.constant(action.constant());
            } else if (enclosing != null) {
                out.close(enclosing.location());
            }
        }
        return new Answer(out.finish(), type);
    }

    /** The type of the term, and then those of its binders. Nothing of the solver outlives this. */
    private Deque<Type> solve() {
        Problem problem =
                solveOnMain().orElse(() -> solveGreedily(new Constraints(this))).getOrElse(this::solveBySearch);
        SolutionReader readback = new SolutionReader(problem.solver(), types::mentions);
        Deque<Type> found = new ArrayDeque<>();
        found.add(readback.type(problem.type()));
        problem.binders().shapes().forEach(shape -> found.add(readback.type(shape)));
        found.forEach(type -> budget.checkSize(type.size()));
        return found;
    }

    /** Each call of an unknown variable is a constraint on each location, so with many of those, first try without. */
    private Option<Problem> solveOnMain() {
        Set<Location> locations = new HashSet<>();
        for (Walk walk = new Walk(term); locations.size() <= FEW_LOCATIONS && walk.next(); budget.spend(1)) {
            if (walk.node() instanceof Node.Push push) {
                locations.add(push.location());
            } else if (walk.node() instanceof Node.Pop pop) {
                locations.add(pop.location());
            }
        }
        try {
            return locations.size() <= FEW_LOCATIONS ? Option.none() : solveGreedily(new Constraints(this).mainOnly());
        } catch (ErrorDraft.Rejection underTheAssumption) {
            return Option.none();
        }
    }

    private Option<Problem> solveGreedily(Constraints constraints) {
        Problem problem = constraints.gather();
        ArrowSearch search = problem.search();
        if (search.isCircular()) {
            throw blame(
                            problem,
                            search.culprit(),
                            TypeError.Kind.CIRCULAR_TYPE,
                            "the type of %s would have to contain itself")
                    .reject();
        }
        return search.solveGreedily() ? Option.some(problem) : Option.none();
    }

    private Problem solveBySearch() {
        Problem problem = new Constraints(this).gather();
        ArrowSearch search = problem.search();
        try {
            if (search.solve()) {
                return problem;
            }
        } catch (Budget.Exhausted exhausted) {
            if (search.suspect() < 0) {
                throw exhausted;
            }
            String advice = "no type was found for %s; annotate this binder";
            ErrorDraft report = blame(problem, search.suspect(), TypeError.Kind.UNDETERMINED, advice);
            report.limit = exhausted.reason();
            throw report.line("stopped", exhausted.reason().message()).reject();
        }
        throw blame(problem, search.culprit(), TypeError.Kind.INCOMPATIBLE_USES, "no type for %s fits all of its uses")
                .reject();
    }

    private ErrorDraft blame(Problem problem, int binder, TypeError.Kind kind, String headline) {
        String name = problem.binders().name(binder);
        Position position = ActionPaths.ofAction(term, problem.binders().action(binder));
        return new ErrorDraft(kind, position, headline.replace("%s", TypePhrases.variable(name))).about(name);
    }
}
