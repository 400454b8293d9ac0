package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;

/**
 * The strongly connected components that hold a cycle, when only the edges up to some priority count. This is Tarjan's
 * algorithm on one array, written for {@link PriorityGraph} alone because it is most of the time that a check takes.
 */
final class Loops {
    /** In place of a component, for a vertex that lies on no cycle. */
    static final int NONE = -1;

    private static final int ON_NO_CYCLE = Integer.MAX_VALUE;

    int count;

    private final PriorityGraph graph;
    private final int bound;
    /** 0 before the visit; then a position on the stack, from 1; then the component, counted down from the largest int. */
    private final int[] state;

    private final IntList stack = new IntList();
    /** For each vertex that waits for a successor's visit: the vertex, the edge, and the lowest position reached. */
    private final IntList path = new IntList();

    Loops(PriorityGraph graph, int bound, Budget budget) {
        this.graph = graph;
        this.bound = bound;
        state = new int[graph.vertexCount];
        peel(budget);
        for (int root = 0; root < state.length; root++) {
            if (state[root] == 0) {
                search(root, budget);
            }
        }
    }

    int componentOf(int v) {
        return ON_NO_CYCLE - 1 - state[v];
    }

    /**
     * Closes the vertices that no cycle leads to. A search waits for each of its reads from memory, whereas those of a
     * queue overlap, so this is the quicker way through the acyclic part. The state counts incoming edges meanwhile.
     */
    private void peel(Budget budget) {
        for (int e = 0; e < graph.edgeCount; e++) {
            state[graph.target(e)] += graph.priority(e) <= bound ? 1 : 0;
        }
        int[] queue = new int[state.length + 1];
        int size = 0;
        for (int v = 0; v < state.length; v++) {
            queue[size] = v;
            size += state[v] == 0 ? 1 : 0;
        }
        for (int i = 0; i < size; i++) {
            size = release(queue[i], queue, size);
        }
        budget.tick(size);
        for (int v = 0; v < state.length; v++) {
            state[v] = state[v] == 0 ? ON_NO_CYCLE : 0;
        }
    }

    private int release(int v, int[] queue, int queued) {
        int size = queued;
        for (int e = graph.firstEdge[v], end = graph.firstEdge[v + 1]; e < end; e++) {
            if (graph.priority(e) <= bound) {
                queue[size] = graph.target(e);
                size += --state[graph.target(e)] == 0 ? 1 : 0;
            }
        }
        return size;
    }

    private void search(int root, Budget budget) {
        int v = root;
        int e = enter(root);
        int low = ON_NO_CYCLE;
        while (true) {
            if (e < graph.firstEdge[v + 1]) {
                int target = graph.target(e);
                int reached = graph.priority(e++) <= bound ? state[target] : ON_NO_CYCLE;
                if (reached != 0) {
                    low = Math.min(low, reached);
                    continue;
                }
                path.add(v);
                path.add(e);
                path.add(low);
                v = target;
                e = enter(target);
                low = ON_NO_CYCLE;
                continue;
            }
            budget.tick();
            if (low >= state[v]) {
                close(state[v] - 1, low == state[v] ? ON_NO_CYCLE - 1 - count++ : ON_NO_CYCLE);
                low = ON_NO_CYCLE;
            }
            if (path.isEmpty()) {
                return;
            }
            low = Math.min(low, path.removeLast());
            e = path.removeLast();
            v = path.removeLast();
        }
    }

    private int enter(int v) {
        stack.add(v);
        state[v] = stack.size();
        return graph.firstEdge[v];
    }

    private void close(int position, int mark) {
        while (stack.size() > position) {
            state[stack.removeLast()] = mark;
        }
    }
}
