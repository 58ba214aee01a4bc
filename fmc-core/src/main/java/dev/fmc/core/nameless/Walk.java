package dev.fmc.core.nameless;

import dev.fmc.core.collections.Ints;
import dev.fmc.core.metering.Sizes;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that visits the nodes of a term in the order of its text: an action, its argument if it is a push, its
 * rest. The nil that ends each spine is visited too, which is where an argument closes.
 */
public final class Walk {
    private final Deque<Node.Push> open = new ArrayDeque<>();
    private final Ints depths = new Ints();
    private Node node;
    private boolean started;
    private boolean skipping;
    private int depth;
    private long index;

    public Walk(Node root) {
        this.node = root;
    }

    /** Moves to the next node; false when the term has ended. */
    public boolean next() {
        if (!started) {
            started = true;
        } else if (!skipping && node instanceof Node.Action action) {
            index++;
            node = action.rest();
            if (action instanceof Node.Pop) {
                depth++;
            } else if (action instanceof Node.Push push) {
                open.push(push);
                depths.push(depth);
                node = push.argument();
            }
        } else if (open.isEmpty()) {
            return false;
        } else {
            index = Sizes.add(index, node.size());
            node = open.pop().rest();
            depth = depths.pop();
            skipping = false;
        }
        return true;
    }

    /** Leaves out all that is in the current node: its argument, and the rest of its spine with the nil. */
    public void skip() {
        skipping = true;
    }

    public Node node() {
        return node;
    }

    /** The number of binders in scope at the current node. The level of a bound variable is depth - 1 - its index. */
    public int depth() {
        return depth;
    }

    /** The number of actions before the current node. */
    public long index() {
        return index;
    }

    /** The number of arguments that the current node is inside. */
    public int nesting() {
        return open.size();
    }

    /** The push whose argument is the current spine; null on the outermost spine. */
    public Node.@Nullable Push enclosing() {
        return open.peek();
    }
}
