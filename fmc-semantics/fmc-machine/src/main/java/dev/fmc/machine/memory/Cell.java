package dev.fmc.machine.memory;

import dev.fmc.machine.code.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The top of an immutable stack. The empty stack is null. */
public final class Cell {
    public final Value value;
    public final @Nullable Cell below;
    /** Whether no value from here down is {@link Value.Owned}, so that all of them can be read without a budget. */
    public final boolean settled;

    public Cell(Value value, @Nullable Cell below) {
        this.value = value;
        this.below = below;
        this.settled = !(value instanceof Value.Owned) && (below == null || below.settled);
    }

    /** The values of a stack, from the bottom to the top. */
    public static Deque<Value> values(@Nullable Cell top) {
        Deque<Value> values = new ArrayDeque<>();
        for (Cell cell = top; cell != null; cell = cell.below) {
            values.push(cell.value);
        }
        return values;
    }
}
