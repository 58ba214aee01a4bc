package dev.fmc.ccc.symbolic;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import dev.fmc.core.support.Sizes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The calls of one operation, hash-consed. An open table, since a map's entries would outweigh the calls. */
final class CallTable {
    private static final int CALL_COST = 20;
    private static final int OUTPUT_COST = 7;

    private final Budget budget;
    private @Nullable Call[] calls = new Call[16];
    private int[] hashes = new int[16];
    private int size;

    CallTable(Budget budget) {
        this.budget = budget;
    }

    /** The one call of this function on these arguments. */
    Call intern(Value function, Value[] arguments, Node rest) {
        budget.spend(2L
                + arguments.length
                + (long) OUTPUT_COST * function.type().outputs().width());
        int hash = function.hashCode();
        for (Value argument : arguments) {
            hash = Sizes.mix(hash, argument.hashCode());
        }
        hash = Sizes.mix(hash, 0);
        int slot = hash & (calls.length - 1);
        for (Call call = calls[slot]; call != null; call = calls[slot]) {
            if (hashes[slot] == hash && call.function.equals(function) && Arrays.equals(call.arguments, arguments)) {
                return call;
            }
            slot = (slot + 1) & (calls.length - 1);
        }
        budget.spend(CALL_COST);
        budget.checkSize(++size);
        Call call = new Call(function, arguments, rest);
        calls[slot] = call;
        hashes[slot] = hash;
        if (size > calls.length / 2) {
            grow();
        }
        return call;
    }

    private void grow() {
        @Nullable Call[] oldCalls = calls;
        int[] oldHashes = hashes;
        calls = new Call[2 * oldCalls.length];
        hashes = new int[calls.length];
        for (int i = 0; i < oldCalls.length; i++) {
            if (oldCalls[i] != null) {
                int slot = oldHashes[i] & (calls.length - 1);
                while (calls[slot] != null) {
                    slot = (slot + 1) & (calls.length - 1);
                }
                calls[slot] = oldCalls[i];
                hashes[slot] = oldHashes[i];
            }
        }
    }
}
