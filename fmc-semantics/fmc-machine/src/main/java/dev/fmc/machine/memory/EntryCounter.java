package dev.fmc.machine.memory;

import dev.fmc.machine.code.Locals;
import dev.fmc.machine.code.Value;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Counts the entries that a run holds: on stacks, in environments and in calls that have yet to return. Work alone
 * cannot bound them, as a long loop allocates as much as a runaway and keeps none of it.
 *
 * <p>What is shared is counted once, by marking it. A run and its resumptions share their values, so they share one
 * counter, and take turns.
 */
public final class EntryCounter {
    /** What a literal takes once it is a term, in entries of about 50 bytes. */
    public static final int LITERAL_WEIGHT = 3;

    private static final int BITS_PER_ENTRY = 256;

    private final Deque<Locals> pending = new ArrayDeque<>(1);
    private int mark;
    private long count;

    /** The entries that a literal of the host's or a big integer takes; none for any other value. */
    public static long weight(Value value) {
        if (value instanceof Value.Computed computed) {
            int bits = computed.literal.value() instanceof BigInteger integer ? integer.bitLength() : 0;
            return LITERAL_WEIGHT + (long) bits / BITS_PER_ENTRY;
        }
        return 0;
    }

    /**
     * An integer on a stack may end as a term, which takes far more room than it does here. In a script each counts so,
     * since compiled code cannot tell which were written; but there that room is weighed against the rest of the run and
     * not added to it, so that a recursion a million deep can keep an integer at each level.
     */
    public synchronized long count(Iterable<Cell> stacks, CallFrame control, boolean isScript) {
        mark++;
        count = 0;
        long integers = 0;
        for (Cell top : stacks) {
            for (Cell cell = top; cell != null; cell = cell.below) {
                count++;
                if (cell.value instanceof Value.SmallInt small && (isScript || small.source == null)) {
                    integers++;
                }
                visit(cell.value);
                drain();
            }
        }
        for (CallFrame frame = control; frame != null; frame = frame.caller) {
            count++;
            pending.push(frame.env);
            drain();
        }
        return isScript ? Math.max(count, LITERAL_WEIGHT * integers) : count + (LITERAL_WEIGHT - 1) * integers;
    }

    private void drain() {
        while (!pending.isEmpty()) {
            for (Locals env = pending.pop(); env.depth > 0 && env.mark != mark; env = env.next) {
                env.mark = mark;
                count++;
                visit(env.value);
            }
        }
    }

    private void visit(Value value) {
        if (value instanceof Value.Owned owned && owned.mark != mark) {
            owned.mark = mark;
            if (owned instanceof Value.Closure closure) {
                count++;
                pending.push(closure.env);
            } else {
                count += weight(owned);
            }
        }
    }
}
