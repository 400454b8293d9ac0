package agon.solver.core;

/** A directed graph whose vertices and edges are numbered from 0, with the edges of a vertex consecutive. */
public interface Graph {
    int vertexCount();

    int firstEdge(int vertex);

    /** One past the last edge of the vertex. */
    int endEdge(int vertex);

    int target(int edge);

    /** The vertex that the edge leaves, found in logarithmic time. */
    default int source(int edge) {
        int low = 0;
        for (int high = vertexCount() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (endEdge(middle) <= edge) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    default int edgeCount() {
        return vertexCount() == 0 ? 0 : endEdge(vertexCount() - 1);
    }

    /** The graph in which the edges of v are {@code firstEdge[v]} up to {@code firstEdge[v + 1]}, exclusive. */
    static Graph of(int[] firstEdge, int[] target) {
        return new Graph() {
            @Override
            public int vertexCount() {
                return firstEdge.length - 1;
            }

            @Override
            public int firstEdge(int vertex) {
                return firstEdge[vertex];
            }

            @Override
            public int endEdge(int vertex) {
                return firstEdge[vertex + 1];
            }

            @Override
            public int target(int edge) {
                return target[edge];
            }
        };
    }
}
