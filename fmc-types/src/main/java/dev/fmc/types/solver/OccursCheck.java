package dev.fmc.types.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The occurs check on types, made over the whole graph at once instead of at each binding. */
final class OccursCheck {
    private final UnionFind store;
    private final List<PartialType> binders;
    /** The mark of an arrow on the current path; one more marks an arrow that is done. */
    private int onPath = -1;

    private record Step(PartialType.Function arrow, Reason path, boolean leaving) {}

    OccursCheck(UnionFind store, List<PartialType> binders) {
        this.store = store;
        this.binders = binders;
    }

    /** Why the type of some binder holds a type that contains itself; null if none does. */
    @Nullable
    Refutation refute() {
        onPath += 2;
        Deque<Step> pending = new ArrayDeque<>();
        for (int binder = 0; binder < binders.size(); binder++) {
            store.because = Reason.NONE;
            schedule(binders.get(binder), pending);
            while (!pending.isEmpty()) {
                Step step = pending.pop();
                if (step.leaving()) {
                    step.arrow().visit = onPath + 1;
                } else if (step.arrow().visit == onPath) {
                    return new Refutation(step.path(), binder, null);
                } else if (step.arrow().visit < onPath) {
                    enter(step.arrow(), step.path(), pending);
                }
            }
        }
        store.because = Reason.NONE;
        return null;
    }

    private void enter(PartialType.Function arrow, Reason path, Deque<Step> pending) {
        arrow.visit = onPath;
        pending.push(new Step(arrow, path, true));
        for (int i = 0; i < arrow.spans.size(); i++) {
            schedule(arrow.spans.value(i).inputs, path, pending);
            schedule(arrow.spans.value(i).outputs, path, pending);
        }
    }

    private void schedule(Row row, Reason path, Deque<Step> pending) {
        store.budget.spend(1);
        store.because = path;
        for (Row rest = store.find(row); rest instanceof Row.Cell cell; rest = store.find(cell.below)) {
            Reason toCell = store.because;
            schedule(cell.top, pending);
            store.because = toCell;
        }
    }

    private void schedule(PartialType shape, Deque<Step> pending) {
        store.budget.spend(1);
        if (store.find(shape) instanceof PartialType.Function arrow && arrow.given == null && arrow.visit <= onPath) {
            pending.push(new Step(arrow, store.because, false));
        }
    }
}
