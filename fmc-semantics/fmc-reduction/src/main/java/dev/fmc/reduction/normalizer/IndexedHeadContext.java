package dev.fmc.reduction.normalizer;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A head context, from which the latest push on any location is taken in constant time. Unlike plain stacks it keeps the
 * order across locations, which is that of the normal form.
 */
final class IndexedHeadContext {
    /** A pending push, or a pop that met none and keeps its place among them. */
    static final class Entry {
        private final Stack stack;
        final Thunk argument;
        final long stamp;
        private final Node.@Nullable Pop pop;
        /** The spine of the argument, if δ has found it. */
        @Nullable
        NormalSpine evaluated;

        @Nullable
        Entry earlier;

        private @Nullable Entry later;
        private @Nullable Entry below;

        private Entry(Stack stack, Thunk argument, Node.@Nullable Pop pop, long stamp) {
            this.stack = stack;
            this.argument = argument;
            this.pop = pop;
            this.stamp = stamp;
        }

        Location location() {
            return stack.location;
        }

        boolean isPush() {
            return pop == null;
        }

        private SpineItem after(@Nullable SpineItem item) {
            if (pop != null) {
                return new SpineItem.Copy(pop, item);
            }
            return evaluated == null
                    ? new SpineItem.Push(argument, location(), item)
                    : new SpineItem.Operand(evaluated, item);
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

    int size() {
        return size;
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

    /** Adds a push of the thunk; or the pop that binds it. */
    void add(Location location, Thunk thunk, Node.@Nullable Pop pop, long stamp) {
        Stack stack = stack(location);
        Entry entry = new Entry(stack, thunk, pop, stamp);
        if (entry.isPush()) {
            entry.below = stack.top;
            stack.top = entry;
        }
        if (last != null) {
            last.later = entry;
        }
        entry.earlier = last;
        last = entry;
        size++;
    }

    /** Removes a push, which must be the latest on its location. */
    Thunk remove(Entry push) {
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

    /** Empties this onto the end of a spine, and gives the new end. */
    @Nullable
    SpineItem drainOnto(@Nullable SpineItem end) {
        Entry entry = last;
        while (entry != null && entry.earlier != null) {
            entry = entry.earlier;
        }
        for (; entry != null; entry = entry.later) {
            entry.stack.top = null;
            end = entry.after(end);
        }
        last = null;
        size = 0;
        return end;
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
