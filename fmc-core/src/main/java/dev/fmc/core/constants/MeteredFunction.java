package dev.fmc.core.constants;

import dev.fmc.core.Limits;
import dev.fmc.core.Literal;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;

/** The function of an operator of ours whose time or memory grows with its operands, and which pays before it starts. */
@FunctionalInterface
public interface MeteredFunction extends Function<Seq<Literal>, Option<Seq<Literal>>> {
    /** None also for operands of other types. */
    Option<Seq<Literal>> apply(Seq<Literal> operands, Budget budget);

    @Override
    default Option<Seq<Literal>> apply(Seq<Literal> operands) {
        return apply(operands, Budget.uninterruptible(Limits.none()));
    }
}
