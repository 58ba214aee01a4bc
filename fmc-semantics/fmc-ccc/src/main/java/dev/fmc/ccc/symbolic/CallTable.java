package dev.fmc.ccc.symbolic;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import dev.fmc.core.support.Sizes;
import java.util.Arrays;
import java.util.function.Predicate;

/** The calls of one operation, hash-consed. */
final class CallTable {
    private static final int CALL_COST = 18;
    private static final int OUTPUT_COST = 6;

    private final Budget budget;
    private final Table<Call> calls = new Table<>();

    CallTable(Budget budget) {
        this.budget = budget;
    }

    /** The one call of this function on these arguments. */
    Call intern(Value function, Value[] arguments, Node rest) {
        budget.spend(1L
                + arguments.length
                + (long) OUTPUT_COST * function.type().outputs().width());
        int hash = function.hashCode();
        for (Value argument : arguments) {
            hash = Sizes.mix(hash, argument.hashCode());
        }
        Predicate<Call> same = known -> known.function.equals(function) && Arrays.equals(known.arguments, arguments);
        Call call = calls.find(hash, same);
        if (call == null) {
            budget.spend(CALL_COST);
            budget.checkSize(calls.size() + 1L);
            call = new Call(function, arguments, rest);
            calls.put(hash, same, call);
        }
        return call;
    }
}
