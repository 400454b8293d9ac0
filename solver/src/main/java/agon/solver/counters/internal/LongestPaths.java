package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The Bellman-Ford method: the weight of the longest path from each vertex, or a cycle of positive weight. */
final class LongestPaths {
    private final Graph graph;
    private final BigInteger[] longest;
    private final int[] via;
    private int[] cycle = new int[0];

    LongestPaths(Graph graph, Predecessors predecessors, BigInteger[] weight, Budget budget) {
        this.graph = graph;
        int n = graph.vertexCount();
        longest = new BigInteger[n];
        via = new int[n];
        Arrays.fill(longest, BigInteger.ZERO);
        Arrays.fill(via, -1);
        boolean[] waits = new boolean[n];
        Deque<Integer> queue = new ArrayDeque<>();
        for (int vertex = n - 1; vertex >= 0; vertex--) {
            queue.add(vertex);
            waits[vertex] = true;
        }
        for (int gains = 0; !queue.isEmpty() && cycle.length == 0; ) {
            int vertex = queue.remove();
            waits[vertex] = false;
            for (int i = predecessors.first(vertex); i < predecessors.end(vertex); i++) {
                int from = predecessors.source(i);
                BigInteger offer = longest[vertex].add(weight[predecessors.edge(i)]);
                budget.tick(4 + offer.bitLength() / 64);
                if (offer.compareTo(longest[from]) > 0) {
                    longest[from] = offer;
                    via[from] = predecessors.edge(i);
                    gains++;
                    if (!waits[from]) {
                        waits[from] = true;
                        queue.add(from);
                    }
                }
            }
            if (gains >= n) {
                gains = 0;
                cycle = cycleOfBestEdges();
            }
        }
    }

    /** The edges of a positive cycle; none if there is no such cycle. */
    int[] cycle() {
        return cycle;
    }

    /** If there is no positive cycle: no edge has {@code weight + potential(target) > potential(source)}. */
    List<BigInteger> potentials() {
        return Arrays.asList(longest);
    }

    private int[] cycleOfBestEdges() {
        int[] walk = new int[via.length];
        for (int start = 0; start < via.length; start++) {
            int vertex = start;
            while (walk[vertex] == 0 && via[vertex] >= 0) {
                walk[vertex] = start + 1;
                vertex = graph.target(via[vertex]);
            }
            if (walk[vertex] == start + 1) {
                IntList edges = new IntList();
                for (int at = vertex; edges.isEmpty() || at != vertex; at = graph.target(via[at])) {
                    edges.add(via[at]);
                }
                return edges.toArray();
            }
        }
        return new int[0];
    }
}
