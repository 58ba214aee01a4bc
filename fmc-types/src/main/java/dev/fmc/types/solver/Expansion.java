package dev.fmc.types.solver;

import io.vavr.collection.List;

/**
 * The type of {@code x} as a whole term, while the type of the variable is unknown. The two are the same base type, or
 * else the term's is an expansion of the variable's; this waits until either shows which.
 */
public final class Expansion implements Runnable {
    private static final int COST = 20;

    private final Solver solver;
    private final PartialType variable;
    private final PartialType.Unknown term = new PartialType.Unknown(PartialType.Range.ANY);
    private final int binder;
    private boolean waiting = true;

    private Expansion(Solver solver, PartialType variable, int binder) {
        this.solver = solver;
        this.variable = variable;
        this.binder = binder;
    }

    /** The type of the term that is just this variable. */
    public static PartialType of(Solver solver, PartialType.Unknown variable, int binder) {
        solver.store.budget.spend(COST);
        Expansion expansion = new Expansion(solver, variable, binder);
        solver.watch(variable, List.of(expansion));
        solver.watch(expansion.term, List.of(expansion));
        solver.expansions.add(expansion);
        return expansion.term;
    }

    @Override
    public void run() {
        if (!waiting) {
            return;
        }
        waiting = false;
        solver.store.onUndo(() -> waiting = true);
        if (solver.resolve(variable) instanceof PartialType.Base || solver.resolve(term) instanceof PartialType.Base) {
            solver.equate(term, variable);
        } else if (solver.arrows.require(variable) && solver.arrows.require(term)) {
            SequenceStacks.expand(solver, new FrameConstraint.Call(variable, binder, 1), term);
        } else {
            throw solver.store.conflict();
        }
    }

    /** If nothing has shown either type to be an arrow, they are the same base type. */
    void conclude() {
        if (waiting) {
            solver.equate(term, variable);
        }
    }
}
