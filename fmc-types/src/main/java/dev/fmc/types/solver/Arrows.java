package dev.fmc.types.solver;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Arrows as sparse families of spans: making them from types, adding locations, and merging two. */
public final class Arrows {
    private static final int SPAN_COST = 20;

    private final Solver solver;
    private final UnaryOperator<Type> canonical;
    private final IdentityHashMap<Type, PartialType> known = new IdentityHashMap<>();

    private boolean mainOnly;

    /** The known inputs of an arrow on one location, as they are popped. */
    public record Inputs(Location location, List<Row.Cell> entries) {}

    Arrows(Solver solver, UnaryOperator<Type> canonical) {
        this.solver = solver;
        this.canonical = canonical;
    }

    /** The shape of a given type. Equal types have the same shape. */
    public PartialType of(Type type) {
        return known.computeIfAbsent(
                canonical.apply(type),
                key -> key instanceof Arrow arrow
                        ? new PartialType.Function(arrow)
                        : new PartialType.Base((BaseType) key));
    }

    /** Assumes that a call of an unknown arrow leaves all but the main location alone. Conflicts then prove nothing. */
    public void assumeMainOnly() {
        mainOnly = true;
        solver.assume();
    }

    /** Requires a shape to be an arrow, and tells whether it can be. */
    public boolean require(PartialType shape) {
        PartialType root = solver.store.find(shape);
        if (root instanceof PartialType.Unknown unknown) {
            if (unknown.range == PartialType.Range.BASE) {
                return false;
            }
            PartialType.Function arrow = new PartialType.Function(null);
            solver.bind(unknown, arrow);
            if (mainOnly) {
                arrow.confined = true;
                span(arrow, Location.MAIN);
            }
        }
        return !(root instanceof PartialType.Base);
    }

    /**
     * The type of a term that calls itself.
     *
     * @param confined whether to assume that each such call leaves alone the locations that the term has not yet used
     */
    public PartialType recursive(boolean confined) {
        PartialType.Function arrow = new PartialType.Function(null);
        arrow.derived = true;
        arrow.confined = confined;
        span(arrow, Location.MAIN);
        if (confined) {
            solver.assume();
        }
        return arrow;
    }

    /** Whether an arrow is known to pass through whatever lies beneath its inputs, on every location. */
    public boolean isDetermined(PartialType arrow) {
        // Any location that nothing mentions stands for them all.
        span(arrow, Location.of("any other location"));
        solver.propagate();
        LocationMap<Span> spans = spans(root(arrow));
        return IntStream.range(0, spans.size())
                .mapToObj(spans::value)
                .allMatch(span ->
                        solver.cells(span.inputs, new ArrayList<>()) == solver.cells(span.outputs, new ArrayList<>()));
    }

    /** The inputs that an arrow is known to have by now. */
    public List<Inputs> inputs(PartialType arrow) {
        LocationMap<Span> spans = spans(root(arrow));
        List<Inputs> inputs = new ArrayList<>(spans.size());
        for (int i = 0; i < spans.size(); i++) {
            inputs.add(new Inputs(spans.location(i), new ArrayList<>()));
            solver.cells(spans.value(i).inputs, inputs.get(i).entries());
        }
        return inputs;
    }

    /** Fixes the frame of a self-contained arrow as empty. The arrow must never be equated with another. */
    void makeRigid(PartialType.Function arrow) {
        for (int i = 0; i < arrow.spans.size(); i++) {
            solver.equate(solver.cells(arrow.spans.value(i).inputs, new ArrayList<>()), solver.empty);
        }
        arrow.rigid = true;
        arrow.listeners = io.vavr.collection.List.empty();
    }

    PartialType.Function root(PartialType arrow) {
        return (PartialType.Function) solver.store.find(arrow);
    }

    /** The spans of a root. Those of a given type are true whatever is guessed, so making them is never undone. */
    LocationMap<Span> spans(PartialType.Function root) {
        Arrow given = root.given;
        if (given != null && given.size() > 1 && root.spans.size() == 0) {
            for (Location location :
                    given.inputs().locations().appendAll(given.outputs().locations())) {
                if (root.spans.get(location) == null) {
                    Row inputs = row(given.inputs().stack(location));
                    root.spans.add(
                            location,
                            new Span(location, inputs, row(given.outputs().stack(location))));
                }
            }
        }
        return root.spans;
    }

    /** The span of an arrow on a location, which is added if the arrow is not rigid. */
    Span span(PartialType arrow, Location location) {
        PartialType.Function root = root(arrow);
        Span span = spans(root).get(location);
        if (span != null) {
            return span;
        }
        if (root.rigid) {
            return new Span(location, solver.empty, solver.empty);
        }
        span = new Span(location, new Row.Unknown(), new Row.Unknown());
        solver.store.budget.spend(SPAN_COST);
        root.spans.add(location, span);
        solver.store.onUndo(root.spans::removeLast);
        announce(root, location);
        return span;
    }

    /** Tells the listener of each location that the arrow gains from now on. */
    void listen(PartialType arrow, PartialType.Listener listener) {
        PartialType.Function root = root(arrow);
        if (!root.rigid && (root.listeners.isEmpty() || root.listeners.head() != listener)) {
            root.listeners = root.listeners.prepend(listener);
            solver.store.onUndo(() -> root.listeners = root.listeners.tail());
        }
    }

    /** Makes two different roots equal. */
    void merge(PartialType.Function a, PartialType.Function b) {
        UnionFind store = solver.store;
        if (a.given != null && b.given != null) {
            throw store.conflict();
        }
        PartialType.Function lower;
        if (a.given == null && b.given == null) {
            lower = (PartialType.Function) store.<PartialType>union(a, b);
        } else {
            lower = a.given == null ? a : b;
            store.<PartialType>link(lower, lower == a ? b : a);
        }
        PartialType.Function higher = lower == a ? b : a;
        LocationMap<Span> kept = spans(higher);
        for (int i = 0; i < kept.size() && !lower.listeners.isEmpty(); i++) {
            if (lower.spans.get(kept.location(i)) == null) {
                announce(lower, kept.location(i));
            }
        }
        for (int i = 0; i < lower.spans.size(); i++) {
            Span from = lower.spans.value(i);
            Span to = span(higher, lower.spans.location(i));
            solver.equate(to.location, (lower == a ? from : to).outputs, (lower == a ? to : from).outputs);
            solver.equate(to.location, (lower == a ? from : to).inputs, (lower == a ? to : from).inputs);
        }
        store.budget.spend(lower.listeners.size());
        lower.listeners.forEach(listener -> listen(higher, listener));
        higher.derived |= lower.derived;
        higher.confined |= lower.confined;
    }

    /** A listener finds its own way to the arrow, and so gathers its own reason. */
    private void announce(PartialType.Function arrow, Location location) {
        for (PartialType.Listener listener : arrow.listeners) {
            solver.soon(() -> {
                solver.store.because = Reason.NONE;
                listener.extendTo(location);
            });
        }
    }

    private Row row(Iterable<Type> bottomToTop) {
        Row row = solver.empty;
        for (Type type : bottomToTop) {
            row = solver.push(of(type), row);
        }
        return row;
    }
}
