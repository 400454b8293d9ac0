package agon.solver.multiobjective;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.multiobjective.internal.Combination;
import agon.solver.multiobjective.internal.Peeling;
import agon.solver.multiobjective.internal.WinningComponents;
import java.util.Optional;

/**
 * Solves conjunctions of mean payoffs and beyond-worst-case games, exactly. Confirm the results with the checkers in {@code
 * agon.solver.check.multiobjective}. For energies and for finite memory, solve {@link MultiGame#counters}.
 */
public final class MultiSolver {
    private MultiSolver() {}

    /**
     * The winners if memory is unlimited. The problem is coNP-complete, and takes polynomially many mean-payoff games if every
     * dimension is a lim sup.
     *
     * @throws IllegalArgumentException if a dimension is an energy
     */
    public static MeanSolution solve(MultiGame game, Budget budget) {
        if (game.dimensions().stream().anyMatch(dimension -> dimension.limit() == MultiGame.Limit.ENERGY)) {
            throw new IllegalArgumentException("an energy is no mean payoff");
        }
        return Peeling.solve(game, budget);
    }

    public static OddsSolution solve(OddsGame game, Budget budget) {
        return WinningComponents.solve(game, budget);
    }

    /**
     * A strategy that stays above the floor and expects more than the bound, which must be below the supremum at the start.
     * Empty if that takes more than 20,000 states.
     */
    public static Optional<CombinedStrategy> strategy(OddsSolution solution, int start, Rational bound, Budget budget) {
        return new Combination(solution, budget).beating(start, bound);
    }

    /** The strategy with these lengths, which may fall below the floor. Eve must be able to stay above it from the start. */
    public static Optional<CombinedStrategy> strategy(
            OddsSolution solution, int start, CombinedStrategy.Lengths lengths, Budget budget) {
        return new Combination(solution, budget).with(start, lengths);
    }
}
