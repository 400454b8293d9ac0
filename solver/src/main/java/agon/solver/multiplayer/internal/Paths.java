package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** Shortest paths from some vertices, by a breadth-first search that ends at the first edge that passes a test. */
final class Paths {
    private final int[] parent;
    private final int[] enteredBy;
    private final IntList order = new IntList();
    private int lastEdge = -1;
    private int lastSource = -1;

    Paths(Graph graph, int[] starts, IntPredicate keepsEdge, IntPredicate isLast, Budget budget) {
        parent = new int[graph.vertexCount()];
        enteredBy = new int[graph.vertexCount()];
        Arrays.fill(parent, -1);
        budget.tick(parent.length / 16);
        for (int start : starts) {
            parent[start] = start;
            order.add(start);
        }
        for (int i = 0; i < order.size(); i++) {
            int vertex = order.get(i);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                if (!keepsEdge.test(edge)) {
                    continue;
                }
                if (isLast.test(edge)) {
                    lastEdge = edge;
                    lastSource = vertex;
                    return;
                }
                int target = graph.target(edge);
                if (parent[target] < 0) {
                    parent[target] = vertex;
                    enteredBy[target] = edge;
                    order.add(target);
                }
            }
        }
    }

    /** A shortest path whose last edge passes the test. There must be one. */
    static List<Integer> through(Graph graph, int start, IntPredicate isLast, Budget budget) {
        Paths paths = new Paths(graph, new int[] {start}, edge -> true, isLast, budget);
        List<Integer> path = paths.to(paths.lastSource);
        path.add(paths.lastEdge);
        return path;
    }

    /** The vertices reached, nearest first. */
    int[] order() {
        return order.toArray();
    }

    List<Integer> to(int vertex) {
        List<Integer> path = new ArrayList<>();
        for (int at = vertex; parent[at] != at; at = parent[at]) {
            path.add(enteredBy[at]);
        }
        Collections.reverse(path);
        return path;
    }
}
