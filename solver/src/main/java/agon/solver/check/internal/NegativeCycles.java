package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntegerArray;
import java.util.BitSet;
import java.util.OptionalInt;

/**
 * Looks for a cycle of negative length among some edges, by Bellman and Ford's method with Tarjan's subtree
 * disassembly. A vertex whose distance improves drops its descendants from the tree of shortest paths, and there is a
 * negative cycle exactly if one of them has caused the improvement. O(nm), and nearly linear on most graphs.
 */
final class NegativeCycles {
    private static final int DROPPED = -1;

    private final Graph graph;
    private final BitSet edges;
    private final IntegerArray lengths;
    private final Budget budget;
    private final IntegerArray distance;
    private final IntegerArray candidate = new IntegerArray(1);
    /** The tree in preorder, as a ring through a root that is joined to every vertex by an edge of length 0. */
    private final int[] after;

    private final int[] before;
    private final int[] depth;

    NegativeCycles(Graph graph, BitSet edges, IntegerArray lengths, Budget budget) {
        this.graph = graph;
        this.edges = edges;
        this.lengths = lengths;
        this.budget = budget;
        int root = graph.vertexCount();
        distance = new IntegerArray(root);
        after = new int[root + 1];
        before = new int[root + 1];
        depth = new int[root + 1];
        for (int vertex = 0; vertex <= root; vertex++) {
            after[vertex] = (vertex + 1) % (root + 1);
            before[after[vertex]] = vertex;
            depth[vertex] = vertex == root ? 0 : 1;
        }
    }

    OptionalInt vertexOnOne() {
        int n = graph.vertexCount();
        // Top first and in the order of a depth-first search, so that one pass settles a long path.
        Components components = Components.of(graph, edges::get, budget);
        int[] queue = new int[n + 1];
        boolean[] queued = new boolean[n];
        int tail = 0;
        for (int component = components.count() - 1; component >= 0; component--) {
            for (int i = components.size(component) - 1; i >= 0; i--) {
                queue[tail] = components.member(component, i);
                queued[queue[tail++]] = true;
            }
        }
        for (int head = 0; head != tail; head = head == n ? 0 : head + 1) {
            int from = queue[head];
            queued[from] = false;
            budget.tick();
            for (int edge = graph.firstEdge(from); edge < graph.endEdge(from) && depth[from] != DROPPED; edge++) {
                int to = graph.target(edge);
                if (edges.get(edge) && compareThrough(from, edge) < 0) {
                    if (!rehang(to, from)) {
                        return OptionalInt.of(to);
                    }
                    distance.set(to, candidate, 0);
                    if (!queued[to]) {
                        queued[to] = true;
                        queue[tail] = to;
                        tail = tail == n ? 0 : tail + 1;
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    /** After a search that found nothing, the cycles of length 0 are those of tight edges. */
    boolean isTight(int from, int edge) {
        return compareThrough(from, edge) == 0;
    }

    private int compareThrough(int from, int edge) {
        candidate.setSum(0, distance, from, lengths, edge);
        return candidate.compare(0, distance, graph.target(edge));
    }

    /** Makes the vertex a leaf below the parent. Fails if the parent is in its subtree. */
    private boolean rehang(int vertex, int parent) {
        if (vertex == parent) {
            return false;
        }
        if (depth[vertex] != DROPPED) {
            int beyond = after[vertex];
            for (; depth[beyond] > depth[vertex]; beyond = after[beyond]) {
                if (beyond == parent) {
                    return false;
                }
                depth[beyond] = DROPPED;
            }
            link(before[vertex], beyond);
        }
        depth[vertex] = depth[parent] + 1;
        link(vertex, after[parent]);
        link(parent, vertex);
        return true;
    }

    private void link(int first, int second) {
        after[first] = second;
        before[second] = first;
    }
}
