package agon.solver.payoff.internal;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.IntegerArray;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A part of a game, numbered afresh in the same order, which knows the numbers that it had in the whole. */
final class Subgame {
    private final WeightedGame game;
    private final int[] vertices;
    private final int[] edges;

    private Subgame(WeightedGame game, int[] vertices, int[] edges) {
        this.game = game;
        this.vertices = vertices;
        this.edges = edges;
    }

    static Subgame whole(WeightedGame game) {
        return new Subgame(
                game,
                IntStream.range(0, game.vertexCount()).toArray(),
                IntStream.range(0, game.edgeCount()).toArray());
    }

    /** The part with these of its vertices. Each must have an edge to one of them. */
    Subgame restrict(IntPredicate keeps) {
        int[] renumbered = new int[game.vertexCount()];
        IntList kept = new IntList();
        for (int vertex = 0; vertex < renumbered.length; vertex++) {
            renumbered[vertex] = keeps.test(vertex) ? kept.size() : -1;
            if (renumbered[vertex] >= 0) {
                kept.add(vertex);
            }
        }
        if (kept.size() == renumbered.length) {
            return this;
        }
        int[] firstEdge = new int[kept.size() + 1];
        boolean[] isMax = new boolean[kept.size()];
        int[] wholeVertices = new int[kept.size()];
        IntList keptEdges = new IntList();
        for (int i = 0; i < kept.size(); i++) {
            int vertex = kept.get(i);
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                if (renumbered[game.target(edge)] >= 0) {
                    keptEdges.add(edge);
                }
            }
            firstEdge[i + 1] = keptEdges.size();
            isMax[i] = game.isMax(vertex);
            wholeVertices[i] = vertices[vertex];
            assert firstEdge[i + 1] > firstEdge[i] : "a subgame has no dead end";
        }
        int[] target = new int[keptEdges.size()];
        int[] wholeEdges = new int[target.length];
        IntegerArray weights = new IntegerArray(target.length);
        for (int i = 0; i < target.length; i++) {
            target[i] = renumbered[game.target(keptEdges.get(i))];
            wholeEdges[i] = edges[keptEdges.get(i)];
            weights.set(i, game.weights(), keptEdges.get(i));
        }
        return new Subgame(new WeightedGame(firstEdge, target, isMax, weights), wholeVertices, wholeEdges);
    }

    /** Moves of the whole that stay in this part, in the numbers of the part. */
    int[] moves(IntUnaryOperator wholeMoves) {
        int[] moves = game.firstMoves();
        for (int vertex = 0; vertex < moves.length; vertex++) {
            int wanted = wholeMoves.applyAsInt(vertices[vertex]);
            while (edges[moves[vertex]] != wanted) {
                moves[vertex]++;
            }
        }
        return moves;
    }

    WeightedGame game() {
        return game;
    }

    int size() {
        return vertices.length;
    }

    int wholeVertex(int vertex) {
        return vertices[vertex];
    }

    int wholeEdge(int edge) {
        return edges[edge];
    }
}
