package dev.fmc.core.nameless;

import dev.fmc.core.Constant;
import dev.fmc.core.Location;
import dev.fmc.core.Type;
import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a term from its first action to its last, without recursion, and never beyond the size limit.
 *
 * <p>A binder is known by its level: the number of binders in scope before it. The assembler turns levels into
 * indices. Composition is just writing on: the binders of the first part stay in scope and are not used again.
 */
public final class Assembler {
    private final Budget budget;
    /** The actions of every open spine, outermost first, each still without its rest. */
    private final List<Node.Action> actions = new ArrayList<>();
    /** For each open argument, where its actions start and the depth before it. */
    private final Ints marks = new Ints();
    /** For each open argument, the origin of its push. */
    private final List<@Nullable Origin> pushOrigins = new ArrayList<>();
    /** A node that ends the current spine so far. It is shared if nothing follows it, else copied. */
    private Node tail = Node.nil();

    private @Nullable Origin origin;
    private int depth;
    private long size;
    private long linked;

    public Assembler(Budget budget) {
        this(0, budget);
    }

    /** Writes a node that will stand under {@code depth} binders, which have the levels below that. */
    public Assembler(int depth, Budget budget) {
        this.depth = depth;
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    /** The actions that were built so far: unlike the size, this leaves out what is shared with spliced nodes. */
    public long built() {
        return linked;
    }

    /** Gives an origin to the actions that are written from now on. A push has the one at which it was opened. */
    public Assembler at(@Nullable Origin newOrigin) {
        origin = newOrigin;
        return this;
    }

    /** Writes a pop, and gives the level of its binder. */
    public int pop(Location location, String name, @Nullable Type annotation) {
        write(new Node.Pop(location, name, annotation, Node.nil(), origin));
        return depth++;
    }

    /** Writes a call of the variable bound at a level. */
    public void bound(int level) {
        copyTail();
        write(new Node.Bound(depth - 1 - level, Node.nil(), origin));
    }

    public void free(String name) {
        write(new Node.Free(name, Node.nil(), origin));
    }

    public void constant(Constant constant) {
        write(new Node.Const(constant, Node.nil(), origin));
    }

    /** Writes what a walk stands on. All that it passed must have been written too, so that their levels agree. */
    public void copy(Walk walk) {
        Node node = walk.node();
        Node.Push enclosing = walk.enclosing();
        if (node instanceof Node.Push) {
            open();
        } else if (node instanceof Node.Action action) {
            write(action.with(Node.nil(), origin));
            depth += action instanceof Node.Pop ? 1 : 0;
        } else if (enclosing != null) {
            close(enclosing.location());
        }
    }

    /** Writes a whole node, whose reach must be 0. */
    public void splice(Node node) {
        if (node instanceof Node.Action) {
            copyTail();
            count(node.size());
            tail = node;
        }
    }

    /** Starts the argument of a push. */
    public void open() {
        copyTail();
        count(1);
        marks.push(actions.size());
        marks.push(depth);
        pushOrigins.add(origin);
    }

    /** Ends the argument that was opened last, and pushes it. */
    public void close(Location location) {
        depth = marks.pop();
        Node argument = link(marks.pop());
        actions.add(new Node.Push(argument, location, Node.nil(), pushOrigins.remove(pushOrigins.size() - 1)));
    }

    /** The term that was written. No argument may be open. */
    public Node finish() {
        return link(0);
    }

    private void write(Node.Action action) {
        copyTail();
        count(1);
        actions.add(action);
    }

    private void count(long added) {
        size = Sizes.add(size, added);
        budget.checkSize(size);
        budget.spend(2);
    }

    private void copyTail() {
        while (tail instanceof Node.Action action) {
            budget.spend(1);
            actions.add(action);
            depth += action instanceof Node.Pop ? 1 : 0;
            tail = action.rest();
        }
    }

    @SuppressWarnings("ReferenceEquality") // The last action already has its rest.
    private Node link(int start) {
        Node node = tail;
        tail = Node.nil();
        linked += actions.size() - start;
        for (int i = actions.size() - 1; i >= start; i--) {
            Node.Action action = actions.remove(i);
            node = action.rest() == node ? action : action.withRest(node);
        }
        return node;
    }
}
