package dev.fmc.reduction.normalizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The older part of a head context, in the order of the term and indexed by location. The evaluator keeps pending
 * pushes in a plain list, and moves them here when a pop has to reach past the latest one.
 *
 * <p>Stamps order the pending pushes: those on the shelf are below {@link #clock}, and the list continues from there.
 */
final class Shelf {
    /** A push, or a pop that met no push. */
    static final class Entry {
        private final Stack stack;
        private final Node.@Nullable Pop pop;
        final long stamp;
        Closure argument;

        @Nullable
        Entry earlier;

        private @Nullable Entry later;
        private @Nullable Entry below;

        private Entry(Stack stack, Node.@Nullable Pop pop, Closure argument, long stamp) {
            this.stack = stack;
            this.pop = pop;
            this.argument = argument;
            this.stamp = stamp;
        }

        Location location() {
            return stack.location;
        }

        boolean isPush() {
            return pop == null;
        }
    }

    /** The pushes on one location. */
    private static final class Stack {
        final Location location;

        @Nullable
        Entry top;

        Stack(Location location) {
            this.location = location;
        }
    }

    private final Stack main = new Stack(Location.MAIN);
    private @Nullable Map<Location, Stack> others;
    private @Nullable Entry last;
    private int size;
    private long clock;

    int size() {
        return size;
    }

    long clock() {
        return clock;
    }

    @Nullable
    Entry last() {
        return last;
    }

    /** The latest push on a location. */
    @Nullable
    Entry top(Location location) {
        return stack(location).top;
    }

    /** Moves the last {@code count} items, all of them pushes, onto the shelf. Gives the items before them. */
    @Nullable
    Item shelve(@Nullable Item items, int count) {
        Entry oldest = null;
        for (int i = count - 1; i >= 0; i--) {
            Item.Push push = (Item.Push) requireNonNull(items);
            Entry entry = new Entry(stack(push.location), null, push.argument, clock + i);
            entry.later = oldest;
            oldest = entry;
            items = push.before;
        }
        for (Entry entry = oldest; entry != null; entry = entry.later) {
            append(entry);
        }
        return items;
    }

    void add(Node.Pop pop, Closure binder) {
        append(new Entry(stack(pop.location()), pop, binder, clock));
    }

    void add(Closure argument) {
        append(new Entry(main, null, argument, clock));
    }

    /** Removes a push, which must be the latest on its location. */
    Closure remove(Entry push) {
        push.stack.top = push.below;
        if (push.earlier != null) {
            push.earlier.later = push.later;
        }
        if (push.later != null) {
            push.later.earlier = push.earlier;
        } else {
            last = push.earlier;
        }
        size--;
        return push.argument;
    }

    /** Empties the shelf onto the items, when the head context has ended. */
    @Nullable
    Item drain(@Nullable Item items) {
        Entry entry = last;
        while (entry != null && entry.earlier != null) {
            entry = entry.earlier;
        }
        for (; entry != null; entry = entry.later) {
            entry.stack.top = null;
            items = entry.pop == null
                    ? new Item.Push(entry.location(), entry.argument, items)
                    : new Item.Copy(entry.pop, items);
        }
        last = null;
        size = 0;
        return items;
    }

    private void append(Entry entry) {
        if (entry.isPush()) {
            entry.below = entry.stack.top;
            entry.stack.top = entry;
        }
        if (last != null) {
            last.later = entry;
        }
        entry.earlier = last;
        last = entry;
        size++;
        clock++;
    }

    private Stack stack(Location location) {
        if (location.isMain()) {
            return main;
        }
        if (others == null) {
            others = new HashMap<>();
        }
        return others.computeIfAbsent(location, Stack::new);
    }
}
