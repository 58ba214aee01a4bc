package dev.fmc.ccc.readback;

import dev.fmc.core.collections.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first walk of a graph, from left to right and on the heap.
 *
 * @param <N> a node
 * @param <R> the result for a node
 */
abstract class PostOrder<N, R> {
    private static final int NOT_ENTERED = -1;

    private final Deque<N> pending = new ArrayDeque<>();
    /** For each pending node, the number of its parts once it has been entered. */
    private final Ints widths = new Ints();

    /** The result for a node that needs no visit; else null. */
    abstract @Nullable R known(N node);

    /** Starts a visit, and gives the parts to visit within it. */
    abstract List<? extends N> enter(N node);

    /** Ends a visit. */
    abstract R leave(N node, List<R> parts);

    final R visit(N root) {
        List<R> results = new ArrayList<>();
        schedule(root, NOT_ENTERED);
        while (!pending.isEmpty()) {
            N node = pending.pop();
            int width = widths.pop();
            R result = width == NOT_ENTERED ? known(node) : leave(node, take(results, width));
            if (result != null) {
                results.add(result);
            } else {
                List<? extends N> parts = enter(node);
                schedule(node, parts.size());
                for (int i = parts.size() - 1; i >= 0; i--) {
                    schedule(parts.get(i), NOT_ENTERED);
                }
            }
        }
        return results.get(0);
    }

    private void schedule(N node, int width) {
        pending.push(node);
        widths.push(width);
    }

    private List<R> take(List<R> results, int count) {
        List<R> last = results.subList(results.size() - count, results.size());
        List<R> taken = List.copyOf(last);
        last.clear();
        return taken;
    }
}
