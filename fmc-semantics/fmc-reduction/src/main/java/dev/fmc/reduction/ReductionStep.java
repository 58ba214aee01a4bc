package dev.fmc.reduction;

import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.reduction.rewriting.Contraction;
import org.jspecify.annotations.Nullable;

/** One step of reduction: a redex and the term that contracting it gives. */
public final class ReductionStep {
    /** The memory of a step, and of the collections that hold it. */
    private static final int COST = 64;

    private final Redex redex;
    private final Term target;

    private ReductionStep(Redex redex, Term target) {
        this.redex = redex;
        this.target = target;
    }

    static ReductionStep of(Redex redex, Budget budget) {
        budget.spend(COST);
        return new ReductionStep(redex, Contraction.contract(redex, budget));
    }

    /** The term before the step. */
    public Term source() {
        return redex.term();
    }

    /** The redex of the source that is contracted. */
    public Redex redex() {
        return redex;
    }

    /** The term after the step. */
    public Term target() {
        return target;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReductionStep that && redex.equals(that.redex);
    }

    @Override
    public int hashCode() {
        return redex.hashCode();
    }

    /** The target and the redex, such as {@code -> [1].p  (beta at 0)}. */
    @Override
    public String toString() {
        return "-> " + target + "  (" + redex + ")";
    }
}
