package dev.fmc.types;

import dev.fmc.types.solver.Search;
import dev.fmc.types.solver.Shape;
import dev.fmc.types.solver.Solver;

/** The constraints of a term, held by a settled solver, and the shapes of the term and of its binders. */
record Problem(Solver solver, Shape type, Binders binders) {
    Search search() {
        return new Search(solver, binders.shapes());
    }
}
