package agon.solver.core.internal;

import agon.solver.core.Graph;

/** The edges that enter each vertex. Those of v stand at the positions {@code first(v)} to {@code end(v)}, exclusive. */
public final class Predecessors {
    private final int[] first;
    /** The edge and its source, side by side, since they are read together. */
    private final int[] entries;

    public Predecessors(Graph graph) {
        int n = graph.vertexCount();
        int m = graph.edgeCount();
        first = new int[n + 1];
        entries = new int[2 * m];
        for (int edge = 0; edge < m; edge++) {
            first[graph.target(edge)]++;
        }
        for (int vertex = 1; vertex <= n; vertex++) {
            first[vertex] += first[vertex - 1];
        }
        for (int vertex = n - 1; vertex >= 0; vertex--) {
            for (int edge = graph.endEdge(vertex) - 1; edge >= graph.firstEdge(vertex); edge--) {
                int position = --first[graph.target(edge)];
                entries[2 * position] = edge;
                entries[2 * position + 1] = vertex;
            }
        }
    }

    public int first(int vertex) {
        return first[vertex];
    }

    public int end(int vertex) {
        return first[vertex + 1];
    }

    public int edge(int position) {
        return entries[2 * position];
    }

    public int source(int position) {
        return entries[2 * position + 1];
    }
}
