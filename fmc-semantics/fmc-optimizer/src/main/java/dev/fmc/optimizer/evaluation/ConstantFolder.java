package dev.fmc.optimizer.evaluation;

import dev.fmc.core.BaseType;
import dev.fmc.core.Carrier;
import dev.fmc.core.Limit;
import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.Parser;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.constants.DirectFunction;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Set;

/** Applies operators to literals, where that is cheap. All else is left for the run, which may never get there. */
final class ConstantFolder {
    private static final long INTEGER_BITS = 1_024;
    /** Also bounds the texts that the library's operators make, since they pay for each character. */
    private static final long WORK = 2_000;

    private static final Set<BaseType> OURS = Set.of(Type.Z, Type.B, Carrier.TEXT.type(), Carrier.DOUBLE.type());

    private final Budget budget;
    private final Limits limits;

    ConstantFolder(Budget budget) {
        this.budget = budget;
        this.limits = budget.inner()
                .withWork(WORK)
                .withIntegerBits(Math.min(INTEGER_BITS, budget.limits().bound(Limit.INTEGER_BITS)));
    }

    /** None if the operator is undefined on these operands, throws, or makes something large or with no text. */
    Option<Seq<Literal>> fold(Operator operator, Seq<Literal> operands) {
        Budget trial = Budget.uninterruptible(limits);
        Option<Seq<Literal>> results;
        try {
            results = Primitives.apply(operator, operands, trial)
                    .filter(literals -> literals.forAll(result -> canBeWritten(result, operator)));
        } catch (Throwable leftForTheRun) {
            // Also an error: the operands may be those of an arm that no run takes.
            results = Option.none();
        }
        budget.spend(Math.min(WORK, trial.spent()));
        return results;
    }

    /** A script that could be stored as text stays so, which a literal of an opaque type would prevent. */
    private boolean canBeWritten(Literal result, Operator operator) {
        if (OURS.contains(result.type())) {
            return true;
        }
        Carrier<?> carrier = operator.function() instanceof DirectFunction.Unary<?, ?> unary
                ? unary.result()
                : operator.function() instanceof DirectFunction.Binary<?, ?, ?> binary ? binary.result() : null;
        if (carrier == null) {
            return operator.operands().contains(result.type());
        }
        Parser parser = Parser.of(Signature.literalsOnly().with(carrier)).within(limits);
        return parser.term(result.toString()).contains(result.toTerm());
    }
}
