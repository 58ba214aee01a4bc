package dev.fmc.ccc.symbolic;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The calls of one operation, each made once. Most results are used once, so a call is kept on a value that it uses,
 * and only further calls on that value are hashed. A large table would miss the cache at every call.
 */
final class CallTable {
    private static final int CALL_COST = 16;
    private static final int OUTPUT_COST = 5;

    private final Budget budget;
    private final OpenHashTable<Call> others = new OpenHashTable<>();
    private long size;

    CallTable(Budget budget) {
        this.budget = budget;
    }

    /** The one call of this function on these arguments. */
    Call intern(SymbolicValue function, List<SymbolicValue> arguments, Node rest) {
        budget.spend((long) OUTPUT_COST * function.type().outputs().width());
        Predicate<Call> same = known -> known.function.equals(function) && known.arguments.equals(arguments);
        Anchor anchor = anchor(function, arguments);
        if (anchor != null) {
            if (anchor.firstUse == null) {
                anchor.firstUse = create(function, arguments, rest);
            }
            if (same.test(anchor.firstUse)) {
                return anchor.firstUse;
            }
        }
        int hash = function.hashCode();
        for (SymbolicValue argument : arguments) {
            hash = Sizes.mix(hash, argument.hashCode());
        }
        Call call = others.find(hash, same);
        if (call == null) {
            call = create(function, arguments, rest);
            others.put(hash, same, call);
        }
        return call;
    }

    private Call create(SymbolicValue function, List<SymbolicValue> arguments, Node rest) {
        budget.spend(CALL_COST);
        budget.checkSize(++size);
        return new Call(function, arguments, rest);
    }

    /** The topmost call or closure among the arguments, else that of the function. Equal calls have the same one. */
    private static @Nullable Anchor anchor(SymbolicValue function, List<SymbolicValue> arguments) {
        for (int i = arguments.size() - 1; i >= -1; i--) {
            SymbolicValue part = i < 0 ? function : arguments.get(i);
            if (part instanceof SymbolicValue.Output output) {
                return output.call();
            } else if (part instanceof SymbolicValue.Closure closure) {
                return closure;
            }
        }
        return null;
    }
}
