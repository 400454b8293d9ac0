package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import java.util.Optional;

/**
 * Guesses both players' moves for a mean payoff by relative value iteration. That settles quickly if all vertices have one
 * value and the game mixes well, where a discount close to 1 takes very many sweeps.
 */
final class SteadyMoves {
    /** The iteration ends if this many sweeps do not halve the spread of the steps. */
    private static final int PATIENCE = 200;

    private static final double SETTLED = 1e-10;

    private SteadyMoves() {}

    /** Empty if the iteration does not settle. The moves are unproved. */
    static Optional<int[]> guess(StochasticArena arena, Weights weights, Player maximiser, Budget budget) {
        int n = arena.vertexCount();
        double[] probabilities = arena.probabilities().stream()
                .mapToDouble(Rational::doubleValue)
                .toArray();
        double[] bias = new double[n];
        double[] step = new double[n];
        int[] moves = new int[n];
        double first = 0;
        double earlier = Double.POSITIVE_INFINITY;
        for (int sweep = 0; ; sweep++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int vertex = 0; vertex < n; vertex++) {
                budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
                int sign = arena.owns(maximiser, vertex) ? 1 : -1;
                double best = 0;
                for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
                    double worth = weights.approximate(choice);
                    for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                        worth += probabilities[arena.probabilityId(outcome)] * bias[arena.target(outcome)];
                    }
                    if (choice == arena.firstChoice(vertex) || sign * worth > sign * best) {
                        best = worth;
                        moves[vertex] = choice;
                    }
                }
                step[vertex] = best - bias[vertex];
                least = Math.min(least, step[vertex]);
                most = Math.max(most, step[vertex]);
            }
            double spread = most - least;
            first = sweep == 0 ? spread : first;
            if (!Double.isFinite(spread) || (sweep % PATIENCE == 0 && spread > earlier / 2)) {
                return Optional.empty();
            } else if (spread <= SETTLED * first) {
                return Optional.of(moves);
            }
            earlier = sweep % PATIENCE == 0 ? spread : earlier;
            // A part of each step, so that periodic chains settle too.
            for (int vertex = 0; vertex < n; vertex++) {
                bias[vertex] += 0.75 * (step[vertex] - step[0]);
            }
        }
    }
}
