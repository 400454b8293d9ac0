package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import java.util.Arrays;

/**
 * The highest weight of a play (chapter 5, the payoff Sup). The edges become targets of one attractor, the heaviest
 * first, and a vertex is worth the weight at which it joins. Linear after sorting.
 */
public final class Highest {
    private Highest() {}

    public static Optimum solve(WeightedGame game, Budget budget) {
        WeightRanks ranks = new WeightRanks(game, budget);
        int[] source = new int[game.edgeCount()];
        long[] ascending = new long[game.edgeCount()];
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            Arrays.fill(source, game.firstEdge(vertex), game.endEdge(vertex), vertex);
        }
        Arrays.setAll(ascending, edge -> (long) ranks.of(edge) << 32 | edge);
        Arrays.sort(ascending);

        Attraction attraction = new Attraction(game, edge -> true, budget);
        int[] rank = new int[game.vertexCount()];
        int[] moves = new int[game.vertexCount()];
        int valued = 0;
        for (int i = ascending.length - 1; i >= 0; i--) {
            int edge = (int) ascending[i];
            attraction.addEdge(source[edge], edge);
            attraction.grow();
            while (valued < attraction.members().size()) {
                int vertex = attraction.members().get(valued++);
                rank[vertex] = ranks.of(edge);
                moves[vertex] = attraction.move(vertex);
            }
        }
        return new Optimum(vertex -> ranks.weight(rank[vertex]), moves);
    }
}
