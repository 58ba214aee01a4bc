package dev.fmc.ccc.readback;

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
    private static final class Frame<N> {
        final N node;
        final List<? extends N> parts;
        int next;

        Frame(N node, List<? extends N> parts) {
            this.node = node;
            this.parts = parts;
        }
    }

    /** The result for a node that needs no visit; else null. */
    abstract @Nullable R known(N node);

    /** Starts a visit, and gives the parts to visit within it. */
    abstract List<? extends N> enter(N node);

    /** Ends a visit. */
    abstract R leave(N node, List<R> parts);

    final R visit(N root) {
        Deque<Frame<N>> frames = new ArrayDeque<>();
        List<R> results = new ArrayList<>();
        start(root, frames, results);
        while (!frames.isEmpty()) {
            Frame<N> frame = frames.peek();
            if (frame.next < frame.parts.size()) {
                start(frame.parts.get(frame.next++), frames, results);
            } else {
                frames.pop();
                List<R> parts = results.subList(results.size() - frame.next, results.size());
                R result = leave(frame.node, List.copyOf(parts));
                parts.clear();
                results.add(result);
            }
        }
        return results.get(0);
    }

    private void start(N node, Deque<Frame<N>> frames, List<R> results) {
        R result = known(node);
        if (result == null) {
            frames.push(new Frame<>(node, enter(node)));
        } else {
            results.add(result);
        }
    }
}
