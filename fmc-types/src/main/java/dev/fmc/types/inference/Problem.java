package dev.fmc.types.inference;

import dev.fmc.types.solver.ArrowSearch;
import dev.fmc.types.solver.PartialType;
import dev.fmc.types.solver.Solver;

/** The constraints of a term, held by a settled solver, and the shapes of the term and of its binders. */
record Problem(Solver solver, PartialType type, Binders binders) {
    ArrowSearch search() {
        return new ArrowSearch(solver, binders.shapes());
    }
}
