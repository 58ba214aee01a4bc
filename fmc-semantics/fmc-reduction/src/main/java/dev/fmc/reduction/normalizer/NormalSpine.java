package dev.fmc.reduction.normalizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import org.jspecify.annotations.Nullable;

/**
 * A spine of a normal form in the making, with the calls that are under way on it.
 *
 * <p>In the order of the term it has three parts: the items that are fixed; an {@link IndexedHeadContext}; and the
 * latest pending pushes, if they are on the main location. The last two are the head context, from which a pop may
 * still take a push. The first and the third are one list. Stamps number the head context in order.
 */
final class NormalSpine {
    private @Nullable SpineItem last;
    private int fixed;
    private @Nullable IndexedHeadContext indexed;
    private int latest;
    /** The stamp of the first push after the indexed part. */
    private long clock;
    /** The number of binders in scope at the end. */
    private int depth;

    private @Nullable WaitingRest frame;
    private int frames;

    @Nullable
    Update updates;

    /** A spine that ends in so many pending pushes on the main location. */
    NormalSpine(@Nullable SpineItem last, int latest, int depth, @Nullable Update updates) {
        this.last = last;
        this.latest = latest;
        this.depth = depth;
        this.updates = updates;
    }

    /** The last item outside the indexed part. */
    @Nullable
    SpineItem last() {
        return last;
    }

    int depth() {
        return depth;
    }

    /** The number of items, not counting those that were fixed from the start. */
    int items() {
        return fixed + latest + (indexed == null ? 0 : indexed.size());
    }

    long size() {
        return (long) items() + frames;
    }

    /** The stamp that the next push will have. */
    long stamp() {
        return clock + latest;
    }

    /** The number of pending pushes after the indexed part. */
    int latest() {
        return latest;
    }

    boolean hasPending() {
        return items() > fixed;
    }

    void push(Thunk argument, Location location) {
        if (location.isMain()) {
            last = SpineItem.push(argument, last);
            latest++;
        } else {
            index().add(location, argument, null, clock++);
        }
    }

    /** Takes the last of the {@link #latest} pushes. */
    Thunk pop() {
        SpineItem push = requireNonNull(last);
        last = push.earlier();
        latest--;
        return push.argument();
    }

    /** Adds a pop that meets no push, and gives its variable. */
    Thunk bind(Node.Pop pop) {
        Thunk binder = CommonParts.binder(depth++);
        if (hasPending()) {
            index().add(pop.location(), binder, pop, clock++);
        } else {
            addCopy(pop);
        }
        return binder;
    }

    /** Moves the latest pushes into the indexed part, which is then the whole head context. */
    IndexedHeadContext index() {
        if (indexed == null) {
            indexed = new IndexedHeadContext();
        }
        if (latest > 0) {
            Thunk[] arguments = new Thunk[latest];
            while (latest > 0) {
                arguments[latest - 1] = pop();
            }
            for (Thunk argument : arguments) {
                indexed.add(Location.MAIN, argument, null, clock++);
            }
        }
        return indexed;
    }

    IndexedHeadContext.@Nullable Entry lastIndexed() {
        return indexed == null ? null : indexed.last();
    }

    /** Ends the head context, which fixes its pushes. */
    void fix() {
        fixed = items();
        if (lastIndexed() != null) {
            IndexedHeadContext context = index();
            last = context.drainOnto(last);
        }
        latest = 0;
    }

    /** Adds a call of a binder's variable, when nothing is pending. */
    void addCall(Thunk binder) {
        last = new SpineItem.Call(binder.index(depth), last);
        fixed++;
    }

    /** Adds an action as it is, when nothing is pending. */
    void addCopy(Node.Action action) {
        last = new SpineItem.Copy(action, last);
        fixed++;
    }

    /** Notes the start of a call, and tells whether its result is to be shared. */
    boolean enter(Thunk callee) {
        if (!callee.needsUpdate()) {
            return false;
        }
        updates = new Update(callee, stamp(), items(), frames, updates);
        return true;
    }

    /** The innermost frame. */
    @Nullable
    WaitingRest frame() {
        return frame;
    }

    int frames() {
        return frames;
    }

    void suspend(Node code, ThunkScope env) {
        frame = new WaitingRest(code, env, frame);
        frames++;
    }

    WaitingRest resume() {
        WaitingRest innermost = requireNonNull(frame);
        frame = innermost.outer;
        frames--;
        return innermost;
    }
}
