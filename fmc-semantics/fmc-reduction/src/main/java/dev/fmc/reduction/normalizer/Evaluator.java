package dev.fmc.reduction.normalizer;

import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spine of a closure's normal form, by running it on symbolic stacks. A push waits; a pop takes the latest
 * waiting push on its location, which is a β-step, or else stays in the normal form; a variable that stands for no
 * closure, or a constant, ends the head context and so fixes the pushes before it.
 */
final class Evaluator {
    private static final int WORK_PER_REPORT = 1 << 12;

    private final Budget budget;
    private final Sharing sharing;
    private final Shelf spare = new Shelf();
    private final @Nullable Folder folder;
    private int depth;

    Evaluator(boolean delta, Budget budget) {
        this.budget = budget;
        this.sharing = new Sharing(budget);
        this.folder = delta ? new Folder(sharing, budget) : null;
    }

    /** The last item of the spine of a closure that stands under so many binders. */
    @Nullable
    Item spine(Closure closure, int binders) {
        if (closure instanceof Closure.Evaluated evaluated) {
            depth = evaluated.depth;
            return evaluated.spine;
        }
        Item spine = start(closure, binders, spare);
        return folder == null ? spine : folder.finish(spine, this);
    }

    /** The number of binders in scope at the end of the latest spine. */
    int depth() {
        return depth;
    }

    @Nullable
    Item start(Closure closure, int binders, Shelf shelf) {
        if (closure.isBinder()) {
            depth = binders;
            return new Item.Call(binders - 1 - closure.level(), null);
        }
        // Most arguments of a normal form are read once, and updating them would keep all their parts alive.
        boolean shared = !closure.readOnce() && closure.needsUpdate();
        Update update = shared ? new Update(closure, shelf.clock(), null, null) : null;
        return run(closure.code, closure.env, null, update, null, 0, shelf, binders);
    }

    /**
     * Runs to the end of the spine, or to a constant that the folder takes over. The spine so far is {@code length}
     * fixed items, then the shelf, then {@code listed} pending pushes, which lie on top of the fixed items.
     */
    @Nullable
    Item run(
            Node code,
            Env env,
            @Nullable Frame frames,
            @Nullable Update updates,
            @Nullable Item items,
            long length,
            Shelf shelf,
            int binders) {
        int listed = 0;
        long work = 0;
        while (true) {
            if (code instanceof Node.Push push) {
                items = new Item.Push(push.location(), Closure.of(push.argument(), env), items);
                listed++;
                work += Cost.CELL;
                code = push.rest();
                continue;
            }
            if (code instanceof Node.Pop pop) {
                Closure value;
                if (listed > 0 && items instanceof Item.Push latest && latest.location.equals(pop.location())) {
                    long stamp = shelf.clock() + listed - 1;
                    updates = sharing.settleAbove(stamp, updates, code, env, frames, items, listed, shelf);
                    value = latest.argument;
                    items = latest.before;
                    listed--;
                } else if (listed == 0 && shelf.size() == 0) {
                    updates = sharing.settleAbove(Sharing.ALL, updates, code, env, frames, items, 0, shelf);
                    value = Closure.binder(binders++);
                    items = new Item.Copy(pop, items);
                    length++;
                    work += Cost.CELL;
                } else {
                    items = shelf.shelve(items, listed);
                    work += (long) Cost.NODE * (listed + 1);
                    listed = 0;
                    Shelf.Entry push = shelf.top(pop.location());
                    long stamp = push == null ? Sharing.ALL : push.stamp;
                    updates = sharing.settleAbove(stamp, updates, code, env, frames, items, 0, shelf);
                    value = push == null ? Closure.binder(binders++) : shelf.remove(push);
                    if (push == null) {
                        shelf.add(pop, value);
                    }
                }
                env = new Env(value, env);
                work += Cost.CELL;
                code = pop.rest();
                continue;
            }
            if (work > WORK_PER_REPORT) {
                budget.checkSize(length + shelf.size() + listed);
                budget.spend(work);
                work = 0;
            }
            int head = -1;
            if (code instanceof Node.Bound call) {
                Closure callee = env.get(call.index());
                work += call.index() > Env.NEAR ? Cost.NODE : Cost.STEP;
                if (!callee.isBinder()) {
                    if (call.size() > 1) {
                        frames = new Frame(call.rest(), env, frames);
                        work += Cost.CELL;
                    }
                    if (callee.needsUpdate()) {
                        updates = new Update(callee, shelf.clock() + listed, frames, updates);
                        work += Cost.NODE;
                    }
                    code = callee.code;
                    env = callee.env;
                    continue;
                }
                head = binders - 1 - callee.level();
            } else if (code instanceof Node.Nil) {
                for (; updates != null && updates.frames == frames; updates = updates.outer) {
                    sharing.settle(updates, code, Env.EMPTY, frames, items, listed, shelf);
                }
                if (frames != null) {
                    code = frames.code;
                    env = frames.env;
                    frames = frames.outer;
                    continue;
                }
            } else if (folder != null && code instanceof Node.Const constant && Delta.folds(constant.constant())) {
                budget.spend(work + (long) Cost.NODE * listed);
                items = shelf.shelve(items, listed);
                folder.takeOver(new Folder.Pause(constant, env, frames, updates, items, length, shelf, binders));
                return null;
            }
            // The head context ends here, and its pushes are in the normal form.
            updates = sharing.settleAbove(Sharing.ALL, updates, code, env, frames, items, listed, shelf);
            length += shelf.size() + listed;
            work += (long) Cost.CELL * listed;
            if (shelf.size() > 0) {
                items = shelf.drain(shelf.shelve(items, listed));
            }
            listed = 0;
            if (code instanceof Node.Action action) {
                items = head < 0 ? new Item.Copy(action, items) : new Item.Call(head, items);
                length++;
                work += Cost.CELL;
                code = action.rest();
            } else {
                budget.checkSize(length);
                budget.spend(work);
                depth = binders;
                return items;
            }
        }
    }
}
