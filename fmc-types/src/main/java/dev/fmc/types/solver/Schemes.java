package dev.fmc.types.solver;

import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.TypeFold;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.collection.Vector;
import java.util.function.Function;

/** Makes partial types from types in which some base types stand for unknowns. */
public final class Schemes implements TypeFold<PartialType> {
    private static final int SPAN_COST = 20;

    private final Solver solver;
    private final Function<BaseType, PartialType> bases;
    private final boolean mayExpand;

    private Schemes(Solver solver, Function<BaseType, PartialType> bases, boolean mayExpand) {
        this.solver = solver;
        this.bases = bases;
        this.mayExpand = mayExpand;
    }

    /** The type of a callee, which is never equated with another. No arrow in it gains a frame. */
    public static PartialType callee(Solver solver, Type arrow, Function<BaseType, PartialType> bases) {
        PartialType.Function callee = (PartialType.Function) arrow.fold(new Schemes(solver, bases, false));
        callee.rigid = true;
        callee.listeners = io.vavr.collection.List.empty();
        return callee;
    }

    /** The type of an entry, in which each arrow may gain a frame, as that of a pushed term may. */
    public static PartialType entry(Solver solver, Type type, Function<BaseType, PartialType> bases) {
        return type.fold(new Schemes(solver, bases, true));
    }

    @Override
    public PartialType base(BaseType type) {
        return bases.apply(type);
    }

    @Override
    public PartialType arrow(
            SortedMap<Location, Seq<PartialType>> inputs, SortedMap<Location, Seq<PartialType>> outputs) {
        PartialType.Function arrow = new PartialType.Function(null);
        for (Location location : inputs.keysIterator().concat(outputs.keysIterator())) {
            if (arrow.spans.get(location) == null) {
                solver.store.budget.spend(SPAN_COST);
                Row frame = mayExpand ? new Row.Unknown() : solver.empty;
                arrow.spans.add(
                        location, new Span(location, row(inputs, location, frame), row(outputs, location, frame)));
            }
        }
        arrow.confined = true;
        arrow.derived = true;
        solver.arrows.listen(
                arrow,
                mayExpand
                        ? SequenceStacks.identity(solver, arrow)
                        : location -> {
                            Span span = solver.arrows.span(arrow, location);
                            solver.equate(location, span.inputs, solver.empty);
                            solver.equate(location, span.outputs, solver.empty);
                        });
        return arrow;
    }

    private Row row(SortedMap<Location, Seq<PartialType>> side, Location location, Row frame) {
        return side.getOrElse(location, Vector.empty()).foldLeft(frame, (below, top) -> solver.push(top, below));
    }
}
