package dev.fmc.reduction.normalizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Call by need for stack transformers. The first call of a thunk is shared up to the point where it ends or first
 * depends on its caller. What it has become by then is {@code [N1]a1 … [Nn]an.M ; K1 ; … ; Km}: its own pending pushes,
 * the current code and its own frames. That is written as a thunk again.
 *
 * <p>Nested calls that each add a push would make this copying quadratic, so large copies are rationed to about one
 * part for each β-step. A thunk that is called again after a refusal has shown that it is worth sharing, and draws on
 * a ration of its own.
 */
final class Sharing {
    /** A stamp below all others. */
    static final long ALL = -1;

    /** So many pushes and frames are always copied. */
    static final int FEW = 4;

    private static final int COST_PER_PART = WorkUnits.PUSH + WorkUnits.NODE;

    private final Budget budget;
    /** The work spent here, which earns no ration. */
    private long overhead;

    private long copiedAtOnce;
    private long copiedAfterRefusal;

    Sharing(Budget budget) {
        this.budget = budget;
    }

    /** Settles the updates that do not own the pending push with this stamp. */
    void settleAbove(long stamp, Node code, ThunkScope env, NormalSpine spine) {
        while (spine.updates != null && spine.updates.stamp > stamp) {
            settle(spine.updates, code, env, spine);
        }
    }

    /** Settles the updates whose code has run to its end. */
    void settleEnded(NormalSpine spine) {
        while (spine.updates != null && spine.updates.frames == spine.frames()) {
            settle(spine.updates, Node.nil(), ThunkScope.EMPTY, spine);
        }
    }

    /**
     * Settles updates at a call of a binder that ends a plain λ-term. Gives those left, which own too many pushes.
     *
     * @param last the last of so many pending pushes
     */
    static @Nullable Update settleAt(Thunk binder, @Nullable SpineItem last, int pushes, @Nullable Update innermost) {
        Update update = innermost;
        for (; update != null && pushes - update.items <= FEW; update = update.outer) {
            ThunkScope parts = new ThunkScope(binder, ThunkScope.EMPTY);
            SpineItem item = last;
            for (int i = update.items; i < pushes; i++, item = item.earlier()) {
                parts = new ThunkScope(requireNonNull(item).argument(), parts);
            }
            update.thunk.settle(CommonParts.application(pushes - update.items), parts);
        }
        return update;
    }

    private void settle(Update update, Node code, ThunkScope env, NormalSpine spine) {
        spine.updates = update.outer;
        int pushes = spine.items() - update.items;
        int frames = spine.frames() - update.frames;
        if (pushes + frames == 0) {
            update.thunk.settle(code, env);
        } else if (affords(pushes + frames, update.thunk)) {
            long cost = (long) COST_PER_PART * (pushes + frames);
            overhead += cost;
            budget.spend(cost);
            Reduct reduct = new Reduct();
            reduct.addCalls(code, env, spine.frame(), frames);
            reduct.addPushes(spine, pushes);
            update.thunk.settle(reduct.code, reduct.env());
        } else {
            update.thunk.refuse();
        }
    }

    private boolean affords(int parts, Thunk thunk) {
        long earned = (budget.spent() - overhead) / WorkUnits.PUSH;
        if (parts <= FEW) {
            return true;
        } else if (copiedAtOnce + parts <= earned) {
            copiedAtOnce += parts;
            return true;
        } else if (thunk.wasRefused() && copiedAfterRefusal + parts <= earned) {
            copiedAfterRefusal += parts;
            return true;
        }
        return false;
    }

    /** A thunk that is written from its last action to its first. Each action has a variable of its own. */
    private static final class Reduct {
        private final List<Thunk> variables = new ArrayList<>();
        private Node code = Node.nil();

        void addCalls(Node current, ThunkScope env, @Nullable WaitingRest innermost, int frames) {
            WaitingRest frame = innermost;
            if (current instanceof Node.Action) {
                variables.add(Thunk.of(current, env));
            }
            for (int i = 0; i < frames; i++, frame = frame.outer) {
                variables.add(Thunk.of(requireNonNull(frame).code, frame.env));
            }
            for (int i = variables.size() - 1; i >= 0; i--) {
                code = new Node.Bound(i, code);
            }
        }

        void addPushes(NormalSpine spine, int pushes) {
            SpineItem item = spine.last();
            for (int i = 0; i < Math.min(pushes, spine.latest()); i++, item = item.earlier()) {
                addPush(requireNonNull(item).argument(), Location.MAIN);
            }
            IndexedHeadContext.Entry entry = spine.lastIndexed();
            for (int i = spine.latest(); i < pushes; i++, entry = entry.earlier) {
                addPush(requireNonNull(entry).argument, entry.location());
            }
        }

        private void addPush(Thunk argument, Location location) {
            code = new Node.Push(CommonParts.call(variables.size()), location, code);
            variables.add(argument);
        }

        ThunkScope env() {
            ThunkScope env = ThunkScope.EMPTY;
            for (int i = variables.size() - 1; i >= 0; i--) {
                env = new ThunkScope(variables.get(i), env);
            }
            return env;
        }
    }
}
