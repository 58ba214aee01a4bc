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
    private final @Nullable Folder folder;

    Evaluator(boolean delta, Budget budget) {
        this.budget = budget;
        this.sharing = new Sharing(budget);
        this.folder = delta ? new Folder(sharing, budget) : null;
    }

    /** Adds the spine of the argument of a push. */
    void expand(Item push, Spine spine) {
        if (push instanceof Item.Operand operand) {
            spine.addAll(operand.argument);
            return;
        }
        start(push instanceof Item.Push elsewhere ? elsewhere.argument : (Closure) push, spine);
        if (folder != null) {
            folder.finish(this);
        }
    }

    void start(Closure closure, Spine spine) {
        if (closure.isBinder()) {
            spine.add(Item.Call.of(spine.depth() - 1 - closure.level()));
            return;
        }
        // Most arguments of a normal form are read once, and updating them would keep all their parts alive.
        boolean shared = !closure.readOnce() && closure.needsUpdate();
        run(closure.code, closure.env, null, shared ? new Update(closure, spine.stamp(), null, null) : null, spine);
    }

    /** Runs to the end of the spine, or to a constant that the folder takes over. */
    void run(Node code, Env env, @Nullable Frame frames, @Nullable Update updates, Spine spine) {
        long work = 0;
        while (true) {
            while (code instanceof Node.Pop pop) {
                Closure value;
                if (pop.location().isMain() && spine.latest() > 0) {
                    updates = sharing.settleAbove(spine.stamp() - 1, updates, code, env, frames, spine);
                    value = spine.pop();
                } else {
                    Shelf.Entry push = spine.hasPending() ? spine.shelve().top(pop.location()) : null;
                    updates = sharing.settleAbove(push == null ? Sharing.ALL : push.stamp, updates, code, env, frames, spine);
                    value = push == null ? spine.bind(pop) : spine.shelve().remove(push);
                    work += Cost.NODE;
                }
                env = new Env(value, env);
                work += Cost.CELL;
                code = pop.rest();
            }
            while (code instanceof Node.Push push) {
                Closure argument = Closure.of(push.argument(), env);
                if (push.location().isMain()) {
                    spine.push(argument);
                } else {
                    spine.push(push.location(), argument);
                    work += Cost.NODE;
                }
                work += Cost.CELL;
                code = push.rest();
            }
            if (work > WORK_PER_REPORT) {
                report(work, spine);
                work = 0;
            }
            if (code instanceof Node.Bound call) {
                Closure callee = env.get(call.index());
                work += call.index() > Env.NEAR ? Cost.NODE : Cost.STEP;
                if (!callee.isBinder()) {
                    if (call.size() > 1) {
                        frames = new Frame(call.rest(), env, frames);
                        work += Cost.CELL;
                    }
                    if (callee.needsUpdate()) {
                        long stamp = spine.stamp();
                        updates = new Update(callee, stamp, frames, updates);
                        work += Cost.NODE;
                    }
                    code = callee.code;
                    env = callee.env;
                    continue;
                }
                updates = sharing.settleAbove(Sharing.ALL, updates, code, env, frames, spine);
                spine.fix();
                spine.add(Item.Call.of(spine.depth() - 1 - callee.level()));
                code = call.rest();
            } else if (code instanceof Node.Const || code instanceof Node.Free) {
                if (folder != null && code instanceof Node.Const constant && Delta.folds(constant.constant())) {
                    report(work, spine);
                    folder.takeOver(constant, env, frames, updates, spine);
                    return;
                }
                updates = sharing.settleAbove(Sharing.ALL, updates, code, env, frames, spine);
                spine.fix();
                spine.add(new Item.Copy((Node.Action) code));
                work += Cost.CELL;
                code = ((Node.Action) code).rest();
            }
            if (code instanceof Node.Nil) {
                for (; updates != null && updates.frames == frames; updates = updates.outer) {
                    sharing.settle(updates, code, Env.EMPTY, frames, spine);
                }
                if (frames == null) {
                    spine.fix();
                    report(work, spine);
                    return;
                }
                code = frames.code;
                env = frames.env;
                frames = frames.outer;
            }
        }
    }

    private void report(long work, Spine spine) {
        budget.checkSize(spine.size());
        budget.spend(work);
    }
}
