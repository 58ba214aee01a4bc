package dev.fmc.reduction.normalizer;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.reduction.rewriting.DeltaRule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spine of a normal form by running a term on symbolic stacks. A push waits; a pop takes the latest waiting
 * push on its location, which is a β-step, or else stays in the normal form; a variable that stands for no thunk, or
 * a constant, ends the head context and so fixes the pushes before it.
 */
final class GeneralEvaluator {
    private final Budget budget;
    private final Sharing sharing;
    private final @Nullable DeltaFolder folder;

    GeneralEvaluator(boolean delta, Budget budget) {
        this.budget = budget;
        this.sharing = new Sharing(budget);
        this.folder = delta ? new DeltaFolder(sharing, budget) : null;
    }

    /** Runs to the end of the spine. */
    void complete(Node code, ThunkScope env, NormalSpine spine) {
        run(code, env, spine);
        if (folder != null) {
            folder.finish(this);
        }
    }

    /** Runs to the end of the spine, or to a constant that the folder takes over. */
    void run(Node code, ThunkScope env, NormalSpine spine) {
        while (true) {
            budget.checkSize(spine.size());
            if (code instanceof Node.Push push) {
                budget.spend(WorkUnits.PUSH);
                spine.push(Thunk.pushed(push, env), push.location());
                code = push.rest();
            } else if (code instanceof Node.Pop pop) {
                env = new ThunkScope(take(pop, env, spine), env);
                code = pop.rest();
            } else if (code instanceof Node.Bound call) {
                Thunk callee = env.get(call.index());
                if (callee.isBinder()) {
                    endHeadContext(call, env, spine);
                    spine.addCall(callee);
                    code = call.rest();
                } else {
                    if (call.size() > 1) {
                        budget.spend(WorkUnits.CELL);
                        spine.suspend(call.rest(), env);
                    }
                    budget.spend(spine.enter(callee) ? WorkUnits.NODE : WorkUnits.STEP);
                    code = callee.code;
                    env = callee.env;
                }
            } else if (code instanceof Node.Free || code instanceof Node.Const) {
                Node.Action action = (Node.Action) code;
                if (folder != null && action instanceof Node.Const constant && DeltaRule.folds(constant.constant())) {
                    folder.takeOver(constant, env, spine);
                    return;
                }
                keep(action, env, spine);
                code = action.rest();
            } else if (code instanceof Node.Nil) {
                sharing.settleEnded(spine);
                if (spine.frame() == null) {
                    spine.fix();
                    return;
                }
                WaitingRest frame = spine.resume();
                code = frame.code;
                env = frame.env;
            } else {
                throw code.unexpected();
            }
        }
    }

    /** Leaves a free variable or a constant in the normal form. */
    void keep(Node.Action action, ThunkScope env, NormalSpine spine) {
        endHeadContext(action, env, spine);
        spine.addCopy(action);
    }

    private void endHeadContext(Node code, ThunkScope env, NormalSpine spine) {
        budget.spend(WorkUnits.CELL);
        sharing.settleAbove(Sharing.ALL, code, env, spine);
        spine.fix();
    }

    /** What the variable of a pop stands for. */
    private Thunk take(Node.Pop pop, ThunkScope env, NormalSpine spine) {
        if (pop.location().isMain() && spine.latest() > 0) {
            sharing.settleAbove(spine.stamp() - 1, pop, env, spine);
            return spine.pop();
        }
        IndexedHeadContext.Entry push = spine.hasPending() ? spine.index().top(pop.location()) : null;
        if (push != null) {
            sharing.settleAbove(push.stamp, pop, env, spine);
            return spine.index().remove(push);
        }
        budget.spend(WorkUnits.BINDER);
        sharing.settleAbove(Sharing.ALL, pop, env, spine);
        return spine.bind(pop);
    }
}
