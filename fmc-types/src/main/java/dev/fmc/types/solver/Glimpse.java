package dev.fmc.types.solver;

import dev.fmc.core.Arrow;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A look at types that are still being solved. It reads only so many entries in all, which also bounds its recursion. */
public final class Glimpse {
    private final Solver solver;
    private int entriesLeft;

    public Glimpse(Solver solver, int entries) {
        this.solver = solver;
        this.entriesLeft = entries;
    }

    /** The type as far as it is known, with no frames. The function names each part that is not. */
    public Type type(PartialType shape, Function<PartialType, Type> unknown) {
        PartialType root = solver.resolve(shape);
        if (root instanceof PartialType.Base base) {
            return base.type;
        }
        if (!(root instanceof PartialType.Function arrow)) {
            return unknown.apply(root);
        }
        if (arrow.given != null) {
            return arrow.given;
        }
        MemoryType inputs = MemoryType.empty();
        MemoryType outputs = MemoryType.empty();
        for (int i = 0; i < arrow.spans.size() && --entriesLeft >= 0; i++) {
            Location location = arrow.spans.location(i);
            inputs = inputs.pushAll(location, types(arrow.spans.value(i).inputs, unknown));
            outputs = outputs.pushAll(location, types(arrow.spans.value(i).outputs, unknown));
        }
        return entriesLeft < 0 ? unknown.apply(root) : Arrow.of(inputs, outputs);
    }

    private List<Type> types(Row row, Function<PartialType, Type> unknown) {
        List<Type> types = new ArrayList<>();
        entries(row).forEach(entry -> types.add(type(entry, unknown)));
        Collections.reverse(types);
        return types;
    }

    /** Collects the parts of a type that are not wholly known. */
    public void unknowns(PartialType shape, List<PartialType> found) {
        PartialType root = solver.resolve(shape);
        int before = found.size();
        if (root instanceof PartialType.Function arrow && arrow.given == null) {
            for (int i = 0; i < arrow.spans.size() && --entriesLeft >= 0; i++) {
                entries(arrow.spans.value(i).inputs).forEach(entry -> unknowns(entry, found));
                entries(arrow.spans.value(i).outputs).forEach(entry -> unknowns(entry, found));
            }
        }
        if (root instanceof PartialType.Unknown || found.size() > before) {
            found.add(shape);
        }
    }

    private List<PartialType> entries(Row row) {
        List<PartialType> entries = new ArrayList<>();
        for (Row rest = row;
                solver.store.find(rest) instanceof Row.Cell cell && --entriesLeft >= 0;
                rest = cell.below) {
            entries.add(cell.top);
        }
        return entries;
    }
}
