package dev.fmc.machine.memory;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.machine.code.PreparedTerm;
import dev.fmc.machine.code.Value;
import io.vavr.Tuple2;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import org.jspecify.annotations.Nullable;

/** A memory as the machines hold it: a stack of values at every location. Immutable. */
public final class StackMap {
    public static final StackMap EMPTY = new StackMap(TreeMap.empty(), null, false, null);

    /** The stacks that are not empty. */
    public final SortedMap<Location, Cell> stacks;

    /** The counter of the run that owns values here; null if every stack is {@link Cell#settled}. */
    private final @Nullable EntryCounter owner;
    /** Whether this has been in a run of a script, so that code here may call its definitions. */
    private final boolean linked;
    /** The program that this very memory was admitted to. A run that is cut just after that need not pay again. */
    private final @Nullable PreparedTerm admitting;

    private StackMap(
            SortedMap<Location, Cell> stacks,
            @Nullable EntryCounter owner,
            boolean linked,
            @Nullable PreparedTerm admitting) {
        this.stacks = stacks;
        this.owner = owner;
        this.linked = linked;
        this.admitting = admitting;
    }

    public @Nullable Cell cell(Location location) {
        return stacks.get(requireNonNull(location, "location")).getOrNull();
    }

    public StackMap push(Location location, Value value) {
        return with(location, new Cell(value, cell(location)));
    }

    /** This memory with another stack at a location. */
    public StackMap with(Location location, @Nullable Cell top) {
        return new StackMap(top == null ? stacks.remove(location) : stacks.put(location, top), owner, linked, null);
    }

    /** This memory for a run, which may put values of its own in it. A run from what another left shares its counter. */
    public StackMap owned() {
        return owner == null ? new StackMap(stacks, new EntryCounter(), linked, admitting) : this;
    }

    /** The counter of an {@link #owned} memory. */
    public EntryCounter counter() {
        return requireNonNull(owner);
    }

    /** The same memory, with every substitution done. */
    public StackMap settle(Budget budget) {
        if (owner == null) {
            return this;
        }
        ValueReader reader = new ValueReader(budget);
        SortedMap<Location, Cell> done = stacks;
        for (Tuple2<Location, Cell> stack : stacks) {
            done = stack._2().settled ? done : done.put(stack._1(), reader.settle(stack._2()));
        }
        return new StackMap(done, null, linked, null);
    }

    /**
     * This memory at the start of a run: its names mean what they do in that run's script, or nothing if it has none.
     */
    public StackMap admittedTo(PreparedTerm program, Budget budget) {
        if (program == admitting || (program.script == null && !linked)) {
            return this;
        }
        SortedMap<Location, Cell> admitted = settle(budget).stacks;
        for (Tuple2<Location, Cell> stack : admitted) {
            if (hasNames(stack._2())) {
                Cell top = null;
                for (Value value : Cell.values(stack._2())) {
                    top = new Cell(program.admit(value, budget), top);
                }
                admitted = admitted.put(stack._1(), requireNonNull(top));
            }
        }
        return new StackMap(admitted, owner, program.script != null, program);
    }

    private static boolean hasNames(Cell top) {
        for (Cell cell = top; cell != null; cell = cell.below) {
            if (cell.value instanceof Value.Quoted quoted && quoted.node.hasFree()) {
                return true;
            }
        }
        return false;
    }
}
