package agon.solver.parity;

import agon.solver.core.Budget;
import agon.solver.core.Solution;
import agon.solver.parity.internal.Algorithms;

/** Solves parity games. Confirm the result with {@link agon.solver.check.ParityCheck}. */
public final class ParitySolver {
    private ParitySolver() {}

    /** Both regions, and a positional strategy for each player, by the {@linkplain ParityAlgorithm#PORTFOLIO default}. */
    public static Solution solve(ParityGame game, Budget budget) {
        return solve(game, ParityAlgorithm.PORTFOLIO, budget);
    }

    public static Solution solve(ParityGame game, ParityAlgorithm algorithm, Budget budget) {
        return Algorithms.solve(game, algorithm, budget);
    }
}
