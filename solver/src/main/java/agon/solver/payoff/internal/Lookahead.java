package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import java.util.Arrays;

/**
 * A first guess for strategy improvement, by value iteration in floating point. A sweep costs a small part of a round of
 * improvement. A poor guess costs time and cannot change the result.
 */
final class Lookahead {
    private static final int SWEEPS_AT_A_TIME = 8;
    private static final int MOST_SWEEPS = 512;
    /** The guess is good enough once at most one move in this many still changes. */
    private static final int SETTLED = 1000;

    private final WeightedGame game;
    private final double discount;
    private final double[] weight;
    private double[] value;
    private double[] next;

    private Lookahead(WeightedGame game, double discount) {
        this.game = game;
        this.discount = discount;
        weight = new double[game.edgeCount()];
        Arrays.setAll(weight, game.weights()::approximate);
        value = new double[game.vertexCount()];
        next = new double[game.vertexCount()];
    }

    /** The moves that look best for the discounted sum. With the factor 1, they aim at the mean payoff. */
    static int[] moves(WeightedGame game, double discount, Budget budget) {
        Lookahead lookahead = new Lookahead(game, discount);
        int[] moves = game.firstMoves();
        int sweeps = 0;
        do {
            for (int i = 0; i < SWEEPS_AT_A_TIME; i++, sweeps++) {
                budget.tick(game.edgeCount());
                lookahead.sweep();
            }
        } while (lookahead.choose(moves) > moves.length / SETTLED && sweeps < MOST_SWEEPS);
        return moves;
    }

    private void sweep() {
        for (int vertex = 0; vertex < value.length; vertex++) {
            double sign = game.isMax(vertex) ? 1 : -1;
            double best = Double.NEGATIVE_INFINITY;
            for (int edge = game.firstEdge(vertex), end = game.endEdge(vertex); edge < end; edge++) {
                best = Math.max(best, sign * worth(edge));
            }
            // Going only part of the way keeps the values from swinging with the lengths of the cycles.
            next[vertex] = 0.25 * value[vertex] + 0.75 * sign * best;
        }
        double[] old = value;
        value = next;
        next = old;
    }

    /** Returns how many moves have changed. */
    private int choose(int[] moves) {
        int changed = 0;
        for (int vertex = 0; vertex < value.length; vertex++) {
            double sign = game.isMax(vertex) ? 1 : -1;
            int best = moves[vertex];
            for (int edge = game.firstEdge(vertex), end = game.endEdge(vertex); edge < end; edge++) {
                best = sign * worth(edge) > sign * worth(best) ? edge : best;
            }
            changed += best == moves[vertex] ? 0 : 1;
            moves[vertex] = best;
        }
        return changed;
    }

    private double worth(int edge) {
        return weight[edge] + discount * value[game.target(edge)];
    }
}
