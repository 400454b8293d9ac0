package agon.solver.check.internal;

import agon.solver.check.LosingPlay;
import agon.solver.core.Graph;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** Turns a place in the graph of plays where the strategy loses into one short play that shows it. */
final class Lassos {
    private record Path(int start, List<Integer> edges) {}

    private Lassos() {}

    static LosingPlay endingAt(Plays plays, int node) {
        return lasso(plays, node, List.of());
    }

    /** A play whose loop takes every step that occurs in the piece, and no other. */
    static LosingPlay around(Plays plays, Piece piece) {
        BitSet missing = new BitSet();
        Arrays.stream(piece.steps()).forEach(missing::set);
        Graph graph = piece.graph();
        List<Integer> loop = new ArrayList<>();
        int at = 0;
        while (!missing.isEmpty() || at != 0) {
            IntPredicate last = missing.isEmpty() ? e -> graph.target(e) == 0 : e -> missing.get(piece.steps()[e]);
            for (int edge : shortestPath(graph, at, at + 1, last).edges()) {
                missing.clear(piece.steps()[edge]);
                loop.add(piece.edges()[edge]);
                at = graph.target(edge);
            }
        }
        return lasso(plays, piece.node(), loop);
    }

    private static LosingPlay lasso(Plays plays, int node, List<Integer> loop) {
        Path stem = node < plays.startCount()
                ? new Path(node, List.of())
                : shortestPath(plays, 0, plays.startCount(), edge -> plays.target(edge) == node);
        return new LosingPlay(
                plays.vertex(stem.start()), plays.describe(stem.start(), stem.edges()), plays.describe(node, loop));
    }

    /** A shortest path from a range of vertices whose last edge passes the test. There must be one. */
    private static Path shortestPath(Graph graph, int firstStart, int endStart, IntPredicate isLast) {
        int[] enteredBy = new int[graph.vertexCount()];
        int[] parent = new int[graph.vertexCount()];
        Arrays.fill(parent, -1);
        IntList queue = new IntList();
        for (int start = firstStart; start < endStart; start++) {
            parent[start] = start;
            queue.add(start);
        }
        for (int i = 0; i < queue.size(); i++) {
            int vertex = queue.get(i);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                if (isLast.test(edge)) {
                    List<Integer> edges = new ArrayList<>(List.of(edge));
                    int at = vertex;
                    for (; parent[at] != at; at = parent[at]) {
                        edges.add(enteredBy[at]);
                    }
                    Collections.reverse(edges);
                    return new Path(at, edges);
                }
                int target = graph.target(edge);
                if (parent[target] < 0) {
                    parent[target] = vertex;
                    enteredBy[target] = edge;
                    queue.add(target);
                }
            }
        }
        throw new IllegalStateException("no path");
    }
}
