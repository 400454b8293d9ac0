package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import java.util.function.IntPredicate;

/** Max's attractor in the game that has only some edges, towards targets that may be added one after the other. */
final class Attraction {
    private final WeightedGame game;
    private final Budget budget;
    /** The edges that are usable and not yet known to be good for Max. */
    private final boolean[] pending;
    /** How many more good edges a vertex needs; 0 once it has joined. */
    private final int[] missing;

    private final int[] moves;
    private final IntList members = new IntList();
    private int expanded;

    /** Every vertex must have a usable edge. */
    Attraction(WeightedGame game, IntPredicate usable, Budget budget) {
        this.game = game;
        this.budget = budget;
        pending = new boolean[game.edgeCount()];
        missing = new int[game.vertexCount()];
        moves = game.firstMoves();
        for (int vertex = 0; vertex < missing.length; vertex++) {
            budget.tick();
            for (int edge = game.endEdge(vertex) - 1; edge >= game.firstEdge(vertex); edge--) {
                if (usable.test(edge)) {
                    pending[edge] = true;
                    moves[vertex] = edge;
                    missing[vertex] = game.isMax(vertex) ? 1 : missing[vertex] + 1;
                }
            }
        }
    }

    void addVertex(int vertex) {
        if (missing[vertex] > 0) {
            missing[vertex] = 0;
            members.add(vertex);
        }
    }

    void addEdge(int source, int edge) {
        if (pending[edge]) {
            pending[edge] = false;
            if (missing[source] > 0 && --missing[source] == 0) {
                moves[source] = edge;
                members.add(source);
            }
        }
    }

    void grow() {
        Predecessors predecessors = game.predecessors();
        while (expanded < members.size()) {
            int vertex = members.get(expanded++);
            budget.tick();
            for (int i = predecessors.first(vertex); i < predecessors.end(vertex); i++) {
                addEdge(predecessors.source(i), predecessors.edge(i));
            }
        }
    }

    boolean contains(int vertex) {
        return missing[vertex] == 0;
    }

    /** In the order in which they joined. */
    IntList members() {
        return members;
    }

    /**
     * A usable edge. Inside the attractor it is the one through which the vertex joined, if any. At a vertex of Min
     * outside, it stays outside.
     */
    int move(int vertex) {
        if (!contains(vertex)) {
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                if (pending[edge]) {
                    return edge;
                }
            }
        }
        return moves[vertex];
    }
}
