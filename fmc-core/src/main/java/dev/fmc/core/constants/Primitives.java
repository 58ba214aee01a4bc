package dev.fmc.core.constants;

import dev.fmc.core.Constant;
import dev.fmc.core.Limit;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.metering.Budget;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.math.BigInteger;

/** Operators and integers under a budget. Every engine applies an operator through here, so all meet the same limits. */
public final class Primitives {
    /** The work of applying an operator, beyond what its operands and results take. */
    public static final int CALL_COST = 8;

    private Primitives() {}

    /** How many entries a constant pops. */
    public static int arity(Constant constant) {
        return switch (ConstantKind.of(constant)) {
            case LITERAL -> 0;
            case OPERATOR -> ((Operator) constant).operands().size();
            case IF -> 3;
        };
    }

    /** As {@link Operator#apply}, charging for the size of the integers and texts involved. */
    public static Option<Seq<Literal>> apply(Operator operator, Seq<Literal> operands, Budget budget) {
        budget.spend(CALL_COST);
        long product = 1;
        for (Literal operand : operands) {
            product = Math.min(product, Integer.MAX_VALUE) * (1 + admit(operand, budget) / Long.SIZE);
        }
        StandardOperator standard = StandardOperator.of(operator);
        if (standard != null && standard.isQuadratic()) {
            budget.spend(product / 16);
        }
        Option<Seq<Literal>> results;
        try {
            results = operator.function() instanceof MeteredFunction metered
                    ? metered.apply(operands, budget)
                    : operator.apply(operands);
        } catch (ArithmeticException exception) {
            // A standard operator throws only when its result is more than a BigInteger holds.
            throw standard != null ? budget.exceeded(Limit.INTEGER_BITS) : exception;
        }
        results.forEach(literals -> literals.forEach(literal -> admit(literal, budget)));
        return results;
    }

    /** Checks a literal against {@link Limit#INTEGER_BITS} and charges for its memory. Gives its bits, 0 if no integer. */
    public static long admit(Literal literal, Budget budget) {
        long bits = literal.value() instanceof BigInteger integer ? integer.bitLength() : 0;
        budget.check(Limit.INTEGER_BITS, bits);
        budget.spend(bits / Byte.SIZE);
        return bits;
    }
}
