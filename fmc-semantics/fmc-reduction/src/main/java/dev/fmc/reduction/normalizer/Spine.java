package dev.fmc.reduction.normalizer;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Location;
import dev.fmc.core.nameless.Node;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The actions of a normal form that are found and not yet consumed, as a stack. The evaluator adds a spine on top, and
 * its reader takes it off from the end, evaluating each argument in the place of its push.
 *
 * <p>In the order of the term there are three parts: the items that are fixed; the {@link Shelf}; and the latest
 * pending pushes, if they are on the main location. The last two are the head context, and a pop may still take a push
 * from them. The λ-calculus never needs the shelf. Stamps number the head context in order.
 */
final class Spine {
    private @Nullable Item[] items;
    private int size;
    private int fixed;
    private @Nullable Shelf shelf;
    /** The stamp of the first push after the shelf. */
    private long clock;
    /** The number of binders in scope at the end. */
    private int depth;

    Spine(int depth, int capacity) {
        this.depth = depth;
        this.items = new Item[capacity];
    }

    int size() {
        return shelf == null ? size : size + shelf.size();
    }

    int depth() {
        return depth;
    }

    /** The stamp that the next push will have. */
    long stamp() {
        return clock + size - fixed;
    }

    /** The number of pending pushes after the shelf. */
    int latest() {
        return size - fixed;
    }

    /** One of the {@link #latest} pushes, counting back from 0. */
    Closure latest(int back) {
        return (Closure) requireNonNull(items[size - 1 - back]);
    }

    /** Pushes on the main location. */
    void push(Closure argument) {
        append(argument);
    }

    void push(Location location, Closure argument) {
        shelve().add(location, argument, null, clock++);
    }

    /** Takes the last of the {@link #latest} pushes. */
    Closure pop() {
        Closure argument = latest(0);
        items[--size] = null;
        return argument;
    }

    boolean hasPending() {
        return size > fixed || (shelf != null && shelf.size() > 0);
    }

    /** Adds a pop that meets no push, and gives its variable. */
    Closure bind(Node.Pop pop) {
        Closure binder = Closure.binder(depth++);
        if (hasPending()) {
            shelve().add(pop.location(), binder, new Item.Copy(pop), clock++);
        } else {
            add(new Item.Copy(pop));
        }
        return binder;
    }

    /** Moves the latest pushes onto the shelf, which then holds the whole head context. */
    Shelf shelve() {
        if (shelf == null) {
            shelf = new Shelf();
        }
        for (int i = fixed; i < size; i++) {
            shelf.add(Location.MAIN, latest(size - 1 - i), null, clock++);
            items[i] = null;
        }
        size = fixed;
        return shelf;
    }

    Shelf.@Nullable Entry lastOnShelf() {
        return shelf == null ? null : shelf.last();
    }

    /** Ends the head context, which fixes its pushes. */
    void fix() {
        if (shelf != null && shelf.size() > 0) {
            shelve().drain(this::append);
        }
        fixed = size;
    }

    /** Adds an item, when nothing is pending. */
    void add(Item item) {
        append(item);
        fixed = size;
    }

    /** Adds a whole spine that was evaluated apart, at the same depth. */
    void addAll(Spine other) {
        for (int i = 0; i < other.size; i++) {
            add(requireNonNull(other.items[i]));
        }
        depth = other.depth;
    }

    /** The last item, when nothing is pending. */
    Item last() {
        return requireNonNull(items[size - 1]);
    }

    Item removeLast() {
        Item item = last();
        items[--size] = null;
        fixed = size;
        if (item instanceof Item.Copy copy && copy.action instanceof Node.Pop) {
            depth--;
        }
        return item;
    }

    private void append(Item item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }
}
