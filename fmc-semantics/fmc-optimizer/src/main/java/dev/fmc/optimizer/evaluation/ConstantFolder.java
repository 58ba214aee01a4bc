package dev.fmc.optimizer.evaluation;

import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** Applies operators to literals, where that is cheap. All else is left for the run, which may never get there. */
final class ConstantFolder {
    private static final long INTEGER_BITS = 1_024;
    /** Also bounds the texts that the library's operators make, since they pay for each character. */
    private static final long WORK = 2_000;

    private final Budget budget;
    private final Limits limits;

    ConstantFolder(Budget budget) {
        this.budget = budget;
        this.limits = budget.inner()
                .withWork(WORK)
                .withIntegerBits(Math.min(INTEGER_BITS, budget.limits().bound(Limit.INTEGER_BITS)));
    }

    /** None if the operator is undefined on these operands, throws, or makes something large. */
    Option<Seq<Literal>> fold(Operator operator, Seq<Literal> operands) {
        Budget trial = Budget.uninterruptible(limits);
        Option<Seq<Literal>> results;
        try {
            results = Primitives.apply(operator, operands, trial);
        } catch (RuntimeException leftForTheRun) {
            results = Option.none();
        }
        budget.spend(Math.min(WORK, trial.spent()));
        return results;
    }
}
