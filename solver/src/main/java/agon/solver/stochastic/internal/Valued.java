package agon.solver.stochastic.internal;

import agon.solver.core.Strategy;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;

/**
 * Bounds on the value of each vertex, and a choice for each. The maximiser's choices guarantee the lower bounds, and the
 * minimiser's the upper ones. If the values are exact, the two valuations are the same object.
 */
record Valued(Valuation lower, Valuation upper, int[] moves) {
    StochasticSolution solution(StochasticArena arena, String algorithm) {
        Strategy both = Strategy.positional(moves);
        return new StochasticSolution(arena.vertexCount(), both, both, Certificate.of(lower, upper), algorithm);
    }
}
