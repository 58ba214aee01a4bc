package dev.fmc.reduction.normalizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spine of an argument's normal form. While the code is a plain λ-term this is Krivine's machine with
 * updates, whose whole state fits in local variables. At the first action that needs more, the rest of the spine goes
 * to the {@link GeneralEvaluator}.
 */
final class KrivineEvaluator {
    /** The {@link #head} of a spine that does not end in a bound variable. */
    static final int NO_HEAD = -1;

    private final boolean delta;
    private final Budget budget;
    private @Nullable GeneralEvaluator general;
    private int head;
    private int depth;

    KrivineEvaluator(boolean delta, Budget budget) {
        this.delta = delta;
        this.budget = budget;
    }

    /** The index of the variable that ends the spine just found. It is left out of the items. */
    int head() {
        return head;
    }

    /** The number of binders in scope at the end of the spine just found. */
    int depth() {
        return depth;
    }

    /** The last item on the spine of the argument of a push, which stands under so many binders. */
    @Nullable
    SpineItem expand(SpineItem item, int binders) {
        depth = binders;
        if (item instanceof SpineItem.Operand operand) {
            return result(operand.spine);
        }
        Thunk thunk = item.argument();
        if (thunk.isBinder()) {
            head = thunk.index(binders);
            return null;
        }
        // Most arguments of a normal form are read once, and updating them would keep all their parts alive.
        boolean shared = !thunk.readOnce() && thunk.needsUpdate();
        return run(thunk.code, thunk.env, shared ? new Update(thunk, 0, 0, 0, null) : null);
    }

    /** Each round is some pushes, a call and some pops. */
    private @Nullable SpineItem run(Node code, ThunkScope env, @Nullable Update updates) {
        SpineItem last = null;
        int pushes = 0;
        long work = 0;
        while (true) {
            // The latest push is mostly popped at once, and then never becomes an item.
            Thunk latest = null;
            while (code instanceof Node.Push push && push.location().isMain()) {
                last = pushed(latest, last);
                latest = Thunk.pushed(push, env);
                pushes++;
                work += WorkUnits.PUSH;
                code = push.rest();
            }
            if (code instanceof Node.Bound call && call.size() == 1) {
                Thunk callee = env.get(call.index());
                if (callee.isBinder()) {
                    last = pushed(latest, last);
                    updates = Sharing.settleAt(callee, last, pushes, updates);
                    if (updates != null) {
                        break;
                    }
                    budget.spend(work);
                    head = callee.index(depth);
                    return last;
                }
                if (callee.needsUpdate()) {
                    updates = new Update(callee, pushes, pushes, 0, updates);
                    work += WorkUnits.NODE;
                }
                work += WorkUnits.STEP;
                code = callee.code;
                env = callee.env;
            } else if (!(code instanceof Node.Pop pop && pop.location().isMain())) {
                last = pushed(latest, last);
                break;
            }
            if (latest != null && code instanceof Node.Pop pop && pop.location().isMain()) {
                env = new ThunkScope(latest, env);
                pushes--;
                code = pop.rest();
            } else {
                last = pushed(latest, last);
            }
            while (code instanceof Node.Pop pop && pop.location().isMain()) {
                for (; updates != null && updates.items == pushes; updates = updates.outer) {
                    updates.thunk.settle(code, env);
                }
                if (pushes > 0) {
                    env = new ThunkScope(requireNonNull(last).argument(), env);
                    last = last.earlier();
                    pushes--;
                } else {
                    env = new ThunkScope(CommonParts.binder(depth++), env);
                    last = new SpineItem.Copy(pop, last);
                    work += WorkUnits.BINDER;
                }
                code = pop.rest();
            }
            if (work > WorkUnits.REPORT) {
                budget.checkSize((long) depth + pushes);
                budget.spend(work);
                work = 0;
            }
        }
        budget.spend(work);
        return handOver(code, env, new NormalSpine(last, pushes, depth, updates));
    }

    private static @Nullable SpineItem pushed(@Nullable Thunk argument, @Nullable SpineItem earlier) {
        return argument == null ? earlier : SpineItem.push(argument, earlier);
    }

    private @Nullable SpineItem handOver(Node code, ThunkScope env, NormalSpine spine) {
        if (general == null) {
            general = new GeneralEvaluator(delta, budget);
        }
        general.complete(code, env, spine);
        return result(spine);
    }

    private @Nullable SpineItem result(NormalSpine spine) {
        depth = spine.depth();
        if (spine.last() instanceof SpineItem.Call call) {
            head = call.index;
            return call.earlier();
        }
        head = NO_HEAD;
        return spine.last();
    }
}
