package dev.fmc.types.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The occurs check on types, made once over the whole graph instead of at each binding. */
final class Cycles {
    private final Store store;
    private final List<Shape> roots;
    /** The mark of an arrow on the current path; one more marks an arrow that is done. */
    private int onPath = -1;

    /** The index of the root from which the last cycle was reached. */
    int culprit;

    private record Step(Shape.Function arrow, Reason path, boolean leaving) {}

    Cycles(Store store, List<Shape> roots) {
        this.store = store;
        this.roots = roots;
    }

    /** Throws a conflict if a type that can be reached from the roots contains itself. */
    void check() {
        onPath += 2;
        Deque<Step> pending = new ArrayDeque<>();
        for (culprit = 0; culprit < roots.size(); culprit++) {
            store.because = Reason.NONE;
            schedule(roots.get(culprit), pending);
            while (!pending.isEmpty()) {
                visit(pending.pop(), pending);
            }
        }
        store.because = Reason.NONE;
    }

    private void visit(Step step, Deque<Step> pending) {
        Shape.Function arrow = step.arrow();
        if (step.leaving()) {
            arrow.visit = onPath + 1;
        } else if (arrow.visit == onPath) {
            throw new Conflict(step.path(), null);
        } else if (arrow.visit < onPath) {
            arrow.visit = onPath;
            pending.push(new Step(arrow, step.path(), true));
            for (int i = 0; i < arrow.spans.size(); i++) {
                schedule(arrow.spans.value(i).inputs, step.path(), pending);
                schedule(arrow.spans.value(i).outputs, step.path(), pending);
            }
        }
    }

    private void schedule(Row row, Reason path, Deque<Step> pending) {
        store.because = path;
        for (Row rest = store.find(row); rest instanceof Row.Cell cell; rest = store.find(cell.below)) {
            Reason toCell = store.because;
            schedule(cell.top, pending);
            store.because = toCell;
        }
    }

    private void schedule(Shape shape, Deque<Step> pending) {
        store.budget.spend(1);
        if (store.find(shape) instanceof Shape.Function arrow && arrow.given == null && arrow.visit <= onPath) {
            pending.push(new Step(arrow, store.because, false));
        }
    }
}
