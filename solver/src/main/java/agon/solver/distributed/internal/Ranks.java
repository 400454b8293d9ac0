package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Small priorities for the edges of a graph that give every cycle the same verdict as the given ones (max even). An edge
 * on no cycle gets 0, and an edge of odd rank lies on a cycle on which that rank is the largest.
 */
final class Ranks {
    private static final int UNRANKED = -1;

    private final int[] rank;
    private boolean buchi = true;

    Ranks(Graph graph, IntUnaryOperator priority, Budget budget) {
        rank = new int[graph.edgeCount()];
        Arrays.fill(rank, UNRANKED);
        BitSet priorities = new BitSet();
        for (int edge = 0; edge < rank.length; edge++) {
            priorities.set(priority.applyAsInt(edge));
        }
        for (int level = priorities.nextSetBit(0); level >= 0; level = priorities.nextSetBit(level + 1)) {
            rankUpTo(level, graph, priority, budget);
        }
        Arrays.setAll(rank, edge -> Math.max(0, rank[edge]));
    }

    /** Ranks the edges that come to lie on a cycle when those of this priority are added to the smaller ones. */
    private void rankUpTo(int level, Graph graph, IntUnaryOperator priority, Budget budget) {
        Components components = Components.of(graph, edge -> priority.applyAsInt(edge) <= level, budget);
        int[] largest = new int[components.count()];
        BitSet hasEven = new BitSet();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int component = components.componentOf(vertex);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                largest[component] = Math.max(largest[component], rank[edge]);
                if (rank[edge] != UNRANKED && rank[edge] % 2 == 0) {
                    hasEven.set(component);
                }
            }
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int component = components.componentOf(vertex);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                if (rank[edge] == UNRANKED
                        && priority.applyAsInt(edge) <= level
                        && components.componentOf(graph.target(edge)) == component) {
                    rank[edge] = largest[component] + (largest[component] + level) % 2;
                    buchi &= level % 2 == 0 || !hasEven.get(component);
                }
            }
        }
    }

    int of(int edge) {
        return rank[edge];
    }

    /** Whether a cycle is accepted exactly if it has an edge of even rank. */
    boolean isBuchi() {
        return buchi;
    }
}
