package dev.fmc.machine.denotation;

import dev.fmc.machine.denotation.Computation.Apply;
import org.jspecify.annotations.Nullable;

/**
 * The computation {@code bind(first, after)} on its way to a result, ⊥ or an effect. It uses only the equations and the
 * monad laws, so it serves every monad.
 */
final class Unfolding {
    private final SemanticEquations equations;

    Computation first;

    @Nullable
    Continuation after;

    Unfolding(Computation first, @Nullable Continuation after, SemanticEquations equations) {
        this.first = first;
        this.after = after;
        this.equations = equations;
    }

    /** Takes one step, unless {@link #first} is the result, ⊥ or an effect. */
    boolean step() {
        if (first instanceof Apply apply) {
            first = equations.unfold(apply);
        } else if (first instanceof Computation.Bind bind) {
            // Associativity.
            after = new Continuation(bind.next(), bind.depth(), after);
            equations.budget.checkSize(after.length);
            first = bind.first();
        } else if (first instanceof Computation.Unit unit && after != null) {
            // The left unit law.
            first = Apply.of(after.next, unit.stacks(), after.depth);
            after = after.after;
        } else {
            return false;
        }
        return true;
    }
}
