package agon.solver.check.internal;

/** A graph with a priority, at least 0, on each edge. It is filled vertex by vertex, and may have dead ends. */
public final class PriorityGraph {
    final int[] firstEdge;
    /** The target and the priority of each edge, side by side, since they are read together. */
    private final int[] edges;

    int vertexCount;
    int edgeCount;
    int highestOdd = -1;

    /** An empty graph with room for that many vertices and edges. */
    public PriorityGraph(int vertices, int edges) {
        firstEdge = new int[vertices + 1];
        this.edges = new int[2 * edges];
    }

    /** Adds an edge to the vertex that has not been ended yet. */
    public void addEdge(int target, int priority) {
        edges[2 * edgeCount] = target;
        edges[2 * edgeCount++ + 1] = priority;
        highestOdd = Math.max(highestOdd, priority | (priority & 1) - 1);
    }

    public void endVertex() {
        firstEdge[++vertexCount] = edgeCount;
    }

    int target(int edge) {
        return edges[2 * edge];
    }

    int priority(int edge) {
        return edges[2 * edge + 1];
    }
}
