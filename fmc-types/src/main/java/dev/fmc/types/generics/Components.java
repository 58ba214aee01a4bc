package dev.fmc.types.generics;

import dev.fmc.core.collections.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The strongly connected components of a graph, by Tarjan's algorithm on stacks of its own. */
public final class Components {
    private static final int DONE = Integer.MAX_VALUE;

    private final int[][] edges;
    /** The least number that a vertex is known to reach; 0 before it is met. */
    private final int[] low;

    private final int[] number;
    private final int[] followed;
    private final Ints path = new Ints();
    private final Ints open = new Ints();
    private final List<int[]> found = new ArrayList<>();
    private int count;

    private Components(int[][] edges) {
        this.edges = edges;
        this.low = new int[edges.length];
        this.number = new int[edges.length];
        this.followed = new int[edges.length];
    }

    /** Each component comes after those that it reaches, and ends with the vertex by which it was entered. */
    public static List<int[]> of(int[][] edges) {
        Components search = new Components(edges);
        for (int root = 0; root < edges.length; root++) {
            if (search.low[root] == 0) {
                search.explore(root);
            }
        }
        return search.found;
    }

    private void explore(int root) {
        enter(root);
        while (!path.isEmpty()) {
            int at = path.peek();
            if (followed[at] == edges[at].length) {
                leave(path.pop());
            } else if (low[edges[at][followed[at]]] == 0) {
                enter(edges[at][followed[at]]);
            } else {
                low[at] = Math.min(low[at], low[edges[at][followed[at]++]]);
            }
        }
    }

    private void enter(int vertex) {
        number[vertex] = ++count;
        low[vertex] = count;
        path.push(vertex);
        open.push(vertex);
    }

    private void leave(int vertex) {
        if (low[vertex] == number[vertex]) {
            Ints members = new Ints();
            while (low[vertex] != DONE) {
                members.push(open.peek());
                low[open.pop()] = DONE;
            }
            found.add(IntStream.range(0, members.size()).map(members::get).toArray());
        }
    }
}
