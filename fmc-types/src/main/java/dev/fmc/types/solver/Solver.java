package dev.fmc.types.solver;

import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unification, and the agenda of all that follows from it. Equations are only noted until the agenda is run. */
public final class Solver {
    private static final int TASK_COST = 2;
    private static final int CELL_COST = 16;
    private static final int UNKNOWN_COST = 22;

    final UnionFind store;
    final RowLengths heights;
    final Row empty = new Row.Empty();
    /** Every frame that has been stuck, oldest first. */
    final List<FrameConstraint> undecided = new ArrayList<>();

    final List<Expansion> expansions = new ArrayList<>();
    public final Arrows arrows;

    final OccursCheck cycles;

    /** The types of variables. A type can contain itself only through a call, so only in one of these. */
    private final List<PartialType> binders = new ArrayList<>();

    private final Deque<Runnable> agenda = new ArrayDeque<>();
    private boolean assuming;
    private @Nullable Object demand;

    /** The function gives one and the same object for equal types. */
    public Solver(UnaryOperator<Type> canonical, Budget budget) {
        this.store = new UnionFind(budget);
        this.heights = new RowLengths(store);
        this.arrows = new Arrows(this, canonical);
        this.cycles = new OccursCheck(store, binders);
    }

    /** Notes the type of a variable, and gives the number by which a failure will name it. */
    public int addBinder(PartialType type) {
        binders.add(type);
        return binders.size() - 1;
    }

    /** Names what the constraints from now on come from, so that a conflict can tell where its base types were fixed. */
    public void at(@Nullable Object newDemand) {
        demand = newDemand;
    }

    /** Notes that the constraints say more than the term does. */
    public void assume() {
        assuming = true;
    }

    /** Whether the constraints may have lost solutions, so that a conflict proves nothing. */
    public boolean isAssuming() {
        return assuming;
    }

    /**
     * Draws every consequence of the constraints so far, and keeps them for good.
     *
     * @throws Conflict after undoing everything since the last time
     */
    public void settle() {
        try {
            propagate();
        } catch (Conflict conflict) {
            Refutation cycle = cycles.refute();
            conflict.circular = cycle == null ? -1 : cycle.binder();
            backtrack(0);
            throw conflict;
        }
        store.commit();
    }

    /** What is known of a shape by now. */
    public PartialType resolve(PartialType shape) {
        return store.find(shape);
    }

    public void equate(PartialType a, PartialType b) {
        if (a != b) {
            soon(() -> unify(a, b));
        } else {
            store.budget.spend(1);
        }
    }

    void equate(Location location, Row a, Row b) {
        store.location = location;
        equate(a, b);
    }

    void equate(Row a, Row b) {
        if (a != b) {
            soon(() -> unify(a, b));
        }
    }

    /** How many entries a row is known to have, up to so many. */
    public int depth(Row row, int most) {
        int depth = 0;
        for (Row rest = row; depth < most && store.find(rest) instanceof Row.Cell cell; rest = cell.below) {
            depth++;
        }
        return depth;
    }

    /** Requires a row to have a top entry if it can, and gives its root: a cell, or else the empty row. */
    public Row split(Row row) {
        Row root = store.find(row);
        if (root instanceof Row.Unknown unknown) {
            store.budget.spend(UNKNOWN_COST);
            Row.Cell cell = push(new PartialType.Unknown(PartialType.Range.ANY), new Row.Unknown(unknown, 1));
            bind(unknown, cell);
            return cell;
        }
        return root;
    }

    Row.Cell push(PartialType top, Row below) {
        store.budget.spend(CELL_COST);
        return new Row.Cell(top, below);
    }

    /** Collects the known entries of a row, top first, and gives what lies beneath them. */
    public Row cells(Row row, List<Row.Cell> entries) {
        Row rest = store.find(row);
        while (rest instanceof Row.Cell cell) {
            store.budget.spend(1);
            entries.add(cell);
            rest = store.find(cell.below);
        }
        return rest;
    }

    /** Binds a root to a row that is already known to have its length. */
    void bind(Row.Unknown unknown, Row row) {
        store.link(unknown, row);
        wake(unknown.watchers);
    }

    void addUndecided(FrameConstraint frame) {
        undecided.add(frame);
        store.onUndo(() -> undecided.remove(undecided.size() - 1));
    }

    /** Schedules a part of the deduction in progress, ahead of other work. */
    void soon(Runnable task) {
        Reason because = store.because;
        Conflict.Clash focus = store.focus;
        Location location = store.location;
        store.budget.spend(TASK_COST);
        agenda.addFirst(() -> {
            store.because = because;
            store.focus = focus;
            store.location = location;
            task.run();
        });
    }

    void propagate() {
        while (true) {
            store.forget();
            Runnable task = agenda.pollFirst();
            if (task == null) {
                return;
            }
            task.run();
        }
    }

    void backtrack(int mark) {
        agenda.clear();
        store.undoTo(mark);
        store.forget();
    }

    private void wake(io.vavr.collection.List<Runnable> watchers) {
        store.budget.spend((long) TASK_COST * watchers.size());
        for (var rest = watchers; !rest.isEmpty(); rest = rest.tail()) {
            agenda.addLast(rest.head());
        }
    }

    private void unify(Row left, Row right) {
        Row a = store.find(left);
        Row b = store.find(right);
        if (a == b) {
            return;
        }
        heights.relate(a, b, 0);
        if (a instanceof Row.Unknown && b instanceof Row.Unknown) {
            wake(((Row.Unknown) store.union(a, b)).watchers);
        } else if (a instanceof Row.Unknown unknown) {
            bind(unknown, b);
        } else if (b instanceof Row.Unknown unknown) {
            bind(unknown, a);
        } else if (a instanceof Row.Cell first && b instanceof Row.Cell second) {
            store.union(a, b);
            equate(first.below, second.below);
            equate(first.top, second.top);
        } else {
            throw store.uneven();
        }
    }

    /** There is no occurs check: roots are linked before their parts are compared, and cycles are sought later. */
    private void unify(PartialType left, PartialType right) {
        PartialType a = store.find(left);
        PartialType b = store.find(right);
        if (a == b) {
            return;
        }
        Conflict.Clash clash = new Conflict.Clash(a, b, fixedBy(left), fixedBy(right));
        store.focus = clash;
        if (a instanceof PartialType.Unknown first && b instanceof PartialType.Unknown second) {
            PartialType.Unknown lower = join(first, second);
            watch(lower == first ? second : first, lower.watchers);
        } else if (a instanceof PartialType.Unknown unknown) {
            unknown.fixedBy = clash.rightFrom() == null ? demand : clash.rightFrom();
            bind(unknown, b);
        } else if (b instanceof PartialType.Unknown unknown) {
            unknown.fixedBy = clash.leftFrom() == null ? demand : clash.leftFrom();
            bind(unknown, a);
        } else if (a instanceof PartialType.Function first && b instanceof PartialType.Function second) {
            arrows.merge(first, second);
        } else {
            throw store.conflict();
        }
    }

    private static @Nullable Object fixedBy(PartialType type) {
        for (PartialType at = type; at.parent != null; at = at.parent) {
            if (at.parent instanceof PartialType.Base && at instanceof PartialType.Unknown last) {
                return last.fixedBy;
            }
        }
        return null;
    }

    /** Gives the one that is a root no longer. The narrower stays, so that no range ever changes. */
    private PartialType.Unknown join(PartialType.Unknown a, PartialType.Unknown b) {
        if (a.range == b.range) {
            return (PartialType.Unknown) store.<PartialType>union(a, b);
        }
        PartialType.Unknown wider = a.range.compareTo(b.range) < 0 ? a : b;
        store.<PartialType>link(wider, wider == a ? b : a);
        return wider;
    }

    void bind(PartialType.Unknown unknown, PartialType known) {
        if (known instanceof PartialType.Function && unknown.range == PartialType.Range.BASE) {
            throw store.conflict();
        }
        assuming |= known instanceof PartialType.Function && unknown.range == PartialType.Range.MERGED;
        store.link(unknown, known);
        wake(unknown.watchers);
    }

    void watch(PartialType.Unknown unknown, io.vavr.collection.List<Runnable> watchers) {
        if (!watchers.isEmpty()) {
            var before = unknown.watchers;
            store.budget.spend((long) TASK_COST * watchers.size());
            unknown.watchers = before.prependAll(watchers);
            store.onUndo(() -> unknown.watchers = before);
        }
    }
}
