package dev.fmc.types.inference;

import dev.fmc.core.BaseType;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.sharing.TypeTable;
import dev.fmc.types.solver.ArrowSearch;
import dev.fmc.types.solver.SolutionReader;
import dev.fmc.types.solver.Solver;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the constraints of a body and solves them. Each method throws an {@link ErrorDraft.Rejection} if there is no
 * solution.
 *
 * @param taken the base types that are not fresh
 */
public record Inference(TypeTable types, Predicate<BaseType> taken, Budget budget) {
    /**
     * A solver that stands at a solution for this root.
     *
     * @param <U> the kind of body
     * @param guessed whether propagation left an arrow open
     */
    public record Solution<U extends BodyCopy>(Solver solver, U root, boolean guessed) {}

    /** The least solution. The function makes the root, and may be asked twice. */
    public <U extends BodyCopy> Solution<U> solve(Function<Solver, U> roots, @Nullable Type goal) {
        Solution<U> greedy = solveGreedily(roots, goal);
        return greedy != null ? greedy : solveBySearch(roots, goal);
    }

    /** Null if the least guesses fail. */
    <U extends BodyCopy> @Nullable Solution<U> solveGreedily(Function<Solver, U> roots, @Nullable Type goal) {
        Solver solver = new Solver(types::canonical, budget);
        U root = roots.apply(solver);
        Demands gathered = gather(solver, root, goal);
        ArrowSearch search = new ArrowSearch(solver);
        if (search.isCircular()) {
            throw reject(ErrorPlacement.circular(gathered.binders.get(search.culprit())), solver);
        }
        return search.solveGreedily() ? new Solution<>(solver, root, search.hasGuessed()) : null;
    }

    private <U extends BodyCopy> Solution<U> solveBySearch(Function<Solver, U> roots, @Nullable Type goal) {
        Solver solver = new Solver(types::canonical, budget);
        U root = roots.apply(solver);
        Demands gathered = gather(solver, root, goal);
        ArrowSearch search = new ArrowSearch(solver);
        try {
            if (search.solve()) {
                return new Solution<>(solver, root, true);
            }
        } catch (Budget.Exhausted exhausted) {
            if (search.suspect() < 0) {
                throw exhausted;
            }
            throw reject(
                    ErrorPlacement.undetermined(gathered.binders.get(search.suspect()), exhausted.reason()), solver);
        }
        if (search.circular() >= 0) {
            throw reject(ErrorPlacement.circular(gathered.binders.get(search.circular())), solver);
        }
        ErrorDraft draft = ErrorPlacement.incompatible(gathered.binders.get(search.culprit()));
        draft.uneven = search.uneven();
        throw reject(draft, solver);
    }

    public SolutionReader reader(Solver solver) {
        return new SolutionReader(solver, taken);
    }

    private Demands gather(Solver solver, BodyCopy root, @Nullable Type goal) {
        Constraints constraints = new Constraints(this, solver, root);
        constraints.gather(goal);
        return constraints.at;
    }

    private static ErrorDraft.Rejection reject(ErrorDraft draft, Solver solver) {
        draft.provisional = solver.isAssuming();
        return draft.reject();
    }
}
