package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import java.util.Arrays;

/** A first guess for strategy improvement, in floating point. A poor guess costs time and cannot change the result. */
final class Lookahead {
    private Lookahead() {}

    /** The moves that look best after some sweeps of value iteration on the discounted sum. */
    static int[] moves(WeightedGame game, double discount, int sweeps, Budget budget) {
        int[] moves = game.firstMoves();
        double[] weight = new double[game.edgeCount()];
        Arrays.setAll(weight, game.weights()::approximate);
        double[] value = new double[game.vertexCount()];
        double[] next = new double[game.vertexCount()];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            budget.tick(game.edgeCount());
            for (int vertex = 0; vertex < value.length; vertex++) {
                double sign = game.isMax(vertex) ? 1 : -1;
                double best = Double.NEGATIVE_INFINITY;
                for (int edge = game.firstEdge(vertex), end = game.endEdge(vertex); edge < end; edge++) {
                    double worth = sign * (weight[edge] + discount * value[game.target(edge)]);
                    if (worth > best) {
                        best = worth;
                        moves[vertex] = edge;
                    }
                }
                // Going only part of the way keeps the values from swinging with the lengths of the cycles.
                next[vertex] = 0.25 * value[vertex] + 0.75 * sign * best;
            }
            System.arraycopy(next, 0, value, 0, value.length);
        }
        return moves;
    }
}
