package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.IntegerArray;
import agon.solver.core.internal.Predecessors;

/**
 * Shortest-path games without negative lengths (chapter 5), in O(m log n). Min wants to leave the open vertices along
 * usable edges, and to do so soon. Every open vertex of Max must have a usable edge. One instance serves many runs, and
 * a run costs only as much as the edges at its open vertices.
 */
final class Dijkstra {
    private static final int NONE = -1;

    private final WeightedGame game;
    private final IntegerArray length;
    private final boolean[] usable;
    private final Budget budget;
    private final IntegerArray distance;
    private final IntegerArray candidate = new IntegerArray(1);
    private final VertexHeap heap;
    /** 0 unless the vertex is open and not settled. At a vertex of Max, the number of edges that he still waits for. */
    private final int[] waiting;

    private final int[] moves;
    private final IntList opened = new IntList();
    private final IntList settled = new IntList();

    Dijkstra(WeightedGame game, IntegerArray length, boolean[] usable, Budget budget) {
        this.game = game;
        this.length = length;
        this.usable = usable;
        this.budget = budget;
        distance = new IntegerArray(game.vertexCount());
        heap = new VertexHeap(distance);
        waiting = new int[game.vertexCount()];
        moves = new int[game.vertexCount()];
    }

    void open(int vertex) {
        opened.add(vertex);
        waiting[vertex] = 1;
        moves[vertex] = NONE;
    }

    /** Lets Min end the path at an open vertex of his, at the price {@code prices[index]}. */
    void allowStop(int vertex, IntegerArray prices, int index) {
        distance.set(vertex, prices, index);
        moves[vertex] = game.firstEdge(vertex);
    }

    void run() {
        Predecessors predecessors = game.predecessors();
        for (int i = 0; i < opened.size(); i++) {
            offerExits(opened.get(i));
        }
        for (int i = 0; i < settled.size(); i++) {
            waiting[settled.get(i)] = 0;
        }
        while (!settled.isEmpty() || !heap.isEmpty()) {
            int vertex = settled.isEmpty() ? heap.removeLeast() : settled.removeLast();
            waiting[vertex] = 0;
            budget.tick();
            for (int i = predecessors.first(vertex), end = predecessors.end(vertex); i < end; i++) {
                int source = predecessors.source(i);
                int edge = predecessors.edge(i);
                if (waiting[source] > 0 && usable[edge]) {
                    candidate.setSum(0, length, edge, distance, vertex);
                    boolean better = offer(source, edge, candidate, 0);
                    if (!game.isMax(source)) {
                        if (better) {
                            heap.update(source);
                        }
                    } else if (--waiting[source] == 0) {
                        settled.add(source);
                    }
                }
            }
        }
    }

    private void offerExits(int vertex) {
        budget.tick(game.degree(vertex));
        int inner = 0;
        for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
            if (usable[edge]) {
                if (waiting[game.target(edge)] > 0) {
                    inner++;
                } else {
                    offer(vertex, edge, length, edge);
                }
            }
        }
        if (inner == 0 && moves[vertex] != NONE) {
            settled.add(vertex);
        } else if (game.isMax(vertex)) {
            waiting[vertex] = inner;
        } else if (moves[vertex] != NONE) {
            heap.update(vertex);
        }
    }

    /** The offer includes the length of the edge for both players; the book drops it for Max. */
    private boolean offer(int vertex, int edge, IntegerArray offers, int index) {
        int order = offers.compare(index, distance, vertex);
        if (moves[vertex] != NONE && (game.isMax(vertex) ? order <= 0 : order >= 0)) {
            return false;
        }
        distance.set(vertex, offers, index);
        moves[vertex] = edge;
        return true;
    }

    boolean isFinite(int vertex) {
        return waiting[vertex] == 0;
    }

    IntegerArray distances() {
        return distance;
    }

    /** The best edge at a vertex that was open. Where the distance is infinite, it keeps that so. */
    int move(int vertex) {
        if (isFinite(vertex)) {
            return moves[vertex];
        }
        for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
            if (usable[edge] && !isFinite(game.target(edge))) {
                return edge;
            }
        }
        return game.firstEdge(vertex);
    }

    /** Makes ready for the next run. */
    void clear() {
        while (!opened.isEmpty()) {
            waiting[opened.removeLast()] = 0;
        }
    }
}
