package dev.fmc.reduction.normalizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.support.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Call by need for stack transformers. The first call of a closure is shared up to the point where it ends or first
 * depends on its caller. What it has become by then is {@code [N1]a1 … [Nn]an.M ; K1 ; … ; Km}: its own pending pushes,
 * the current code and its own frames. That is written as a closure again.
 */
final class Sharing {
    /** A stamp below all others. */
    static final long ALL = -1;

    /** So many pushes and frames are always copied. */
    private static final int FEW = 16;
    /** More are copied at one for so many units of work, or nested calls that each add a push would be quadratic. */
    private static final int WORK_PER_COPY = 96;

    private final Budget budget;
    private long copied;

    Sharing(Budget budget) {
        this.budget = budget;
    }

    /** Settles the updates that do not own the pending push with this stamp, and gives the others. */
    @Nullable Update settleAbove(long stamp, @Nullable Update updates, Node code, Env env, @Nullable Frame frames, Spine spine) {
        for (; updates != null && updates.stamp > stamp; updates = updates.outer) {
            settle(updates, code, env, frames, spine);
        }
        return updates;
    }

    void settle(Update update, Node code, Env env, @Nullable Frame frames, Spine spine) {
        if (update.stamp == spine.stamp() && update.frames == frames) {
            update.closure.settle(code, env);
        } else {
            copy(update, new Closure(code, env), frames, spine);
        }
    }

    private void copy(Update update, Closure current, @Nullable Frame frames, Spine spine) {
        long allowance = FEW + budget.spent() / WORK_PER_COPY - copied;
        List<Closure> parts = new ArrayList<>();
        List<Location> locations = new ArrayList<>();
        if (current.code instanceof Node.Action) {
            parts.add(current);
        }
        while (frames != update.frames && parts.size() < allowance) {
            Frame frame = requireNonNull(frames);
            parts.add(Closure.of(frame.code, frame.env));
            frames = frame.outer;
        }
        long own = Math.min(spine.latest(), spine.stamp() - update.stamp);
        for (int i = 0; i < own && parts.size() < allowance; i++) {
            parts.add(spine.latest(i));
            locations.add(Location.MAIN);
        }
        for (Shelf.Entry push = spine.lastOnShelf();
                push != null && push.stamp >= update.stamp && parts.size() < allowance;
                push = push.earlier) {
            parts.add(push.argument);
            locations.add(push.location());
        }
        copied += Math.max(0, parts.size() - FEW);
        budget.spend(parts.size());
        if (parts.size() < allowance) {
            overwrite(update.closure, parts, locations);
        }
    }

    /** The parts are the calls, first to last, and then the pushes, last to first; their indices are their names. */
    private void overwrite(Closure closure, List<Closure> parts, List<Location> locations) {
        budget.spend((2L * Cost.CELL + Cost.NODE) * parts.size());
        int calls = parts.size() - locations.size();
        Node code = Node.nil();
        for (int i = calls - 1; i >= 0; i--) {
            code = Item.Call.of(i).before(code);
        }
        for (int i = 0; i < locations.size(); i++) {
            code = new Node.Push(Item.Call.of(calls + i).before(Node.nil()), locations.get(i), code);
        }
        Env env = Env.EMPTY;
        for (int i = parts.size() - 1; i >= 0; i--) {
            env = new Env(parts.get(i), env);
        }
        closure.settle(code, env);
    }
}
