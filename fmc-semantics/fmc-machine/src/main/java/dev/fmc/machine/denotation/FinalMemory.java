package dev.fmc.machine.denotation;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.machine.Memory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A final memory as the key of a sum. Comparing two is charged, since a term can make many whose hashes collide.
 *
 * @param entries the terms of the memory, location by location
 */
record FinalMemory(Memory memory, List<Node> entries, Budget budget) {
    private static final int COMPARISON_COST = 100;
    private static final int ENTRY_COST = 10;

    @Override
    @SuppressWarnings("ReferenceEquality") // A term that both share is compared at once.
    public boolean equals(@Nullable Object other) {
        budget.spend(COMPARISON_COST);
        if (!(other instanceof FinalMemory that) || entries.size() != that.entries.size()) {
            return false;
        }
        for (int i = 0; i < entries.size(); i++) {
            budget.spend(ENTRY_COST);
            budget.spend(
                    entries.get(i) == that.entries.get(i) ? 0 : entries.get(i).size());
        }
        return memory.equals(that.memory);
    }

    @Override
    public int hashCode() {
        return memory.hashCode();
    }
}
