package dev.fmc.machine.denotation;

import static dev.fmc.core.Location.MAIN;

import dev.fmc.core.Conditional;
import dev.fmc.core.Constant;
import dev.fmc.core.Literal;
import dev.fmc.core.Operator;
import dev.fmc.core.constants.Primitives;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Constants as partial functions on the main stack. */
final class Constants {
    /** Covers a new literal, its denotation and its place on the stack. */
    private static final int RESULT_COST = 40;

    private Constants() {}

    /** The stacks after the constant; null where it is undefined, as a literal is everywhere. */
    static @Nullable Stacks apply(Constant constant, Stacks stacks, Budget budget) {
        if (constant instanceof Operator operator) {
            return operate(operator, stacks, budget);
        }
        return constant instanceof Conditional ? select(stacks) : null;
    }

    private static @Nullable Stacks select(Stacks stacks) {
        Stack condition = stacks.main;
        Stack ifTrue = condition == null ? null : condition.below;
        if (condition == null || ifTrue == null || ifTrue.below == null) {
            return null;
        }
        Literal test = condition.top.literal();
        Stacks withIfFalse = stacks.pop(MAIN).pop(MAIN);
        if (Literal.TRUE.equals(test)) {
            return withIfFalse.pop(MAIN).push(MAIN, ifTrue.top);
        }
        return Literal.FALSE.equals(test) ? withIfFalse : null;
    }

    private static @Nullable Stacks operate(Operator operator, Stacks stacks, Budget budget) {
        Literal[] operands = new Literal[operator.operands().size()];
        Stacks after = stacks;
        for (int i = 0; i < operands.length; i++) {
            Literal operand = after.main == null ? null : after.main.top.literal();
            if (operand == null) {
                return null;
            }
            operands[i] = operand;
            after = after.pop(MAIN);
        }
        Option<Seq<Literal>> results = Primitives.apply(operator, Array.of(operands), budget);
        if (results.isEmpty()) {
            return null;
        }
        for (Literal result : results.get()) {
            budget.spend(RESULT_COST);
            after = after.push(MAIN, StackTransformer.constant(new Node.Const(result, Node.nil())));
        }
        return after;
    }
}
