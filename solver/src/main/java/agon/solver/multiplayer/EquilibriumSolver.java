package agon.solver.multiplayer;

import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.multiplayer.internal.BackwardInduction;
import agon.solver.multiplayer.internal.BestResponses;
import agon.solver.multiplayer.internal.EquilibriumSearch;
import java.util.Optional;

/**
 * Finds and tests equilibria in pure strategies. Confirm the results with {@link
 * agon.solver.check.multiplayer.EquilibriumCheck}.
 *
 * <p>A profile is a {@link Strategy} that names a whole move at every vertex. Each method throws {@link
 * IllegalArgumentException} if an objective uses parity and the arena has a cycle without a priority.
 */
public final class EquilibriumSolver {
    private EquilibriumSolver() {}

    /** One equilibrium for each wanted payoff vector that has any. */
    public static Equilibria find(MultiplayerGame game, int start, Stability stability, Wanted wanted, Budget budget) {
        return new EquilibriumSearch(game, start, stability, budget).find(wanted);
    }

    /**
     * One subgame-perfect equilibrium for each wanted payoff vector that has any.
     *
     * @throws agon.solver.core.NotSolvedException unless every choice that a play can meet is made by one player, and
     *     lies on no cycle
     */
    public static Equilibria subgamePerfect(MultiplayerGame game, int start, Wanted wanted, Budget budget) {
        return new BackwardInduction(game, start, budget).equilibria(wanted);
    }

    /** What happens when all follow the profile. */
    public static Outcome outcome(MultiplayerGame game, int start, Strategy profile, Budget budget) {
        return new BestResponses(game, start, profile, budget).outcome();
    }

    /** A deviation of a smallest coalition that the profile does not withstand; empty if it is an equilibrium. */
    public static Optional<Deviation> deviation(
            MultiplayerGame game, int start, Strategy profile, Stability stability, Budget budget) {
        return new BestResponses(game, start, profile, budget).deviation(stability);
    }
}
