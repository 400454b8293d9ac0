package agon.solver.multiplayer;

import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.multiplayer.internal.AdmissiblePlays;
import agon.solver.multiplayer.internal.Elimination;
import agon.solver.multiplayer.internal.StrategyValues;
import agon.solver.multiplayer.internal.Valuation;

/**
 * Weak dominance among the strategies of a turn-based game. Confirm the results with {@link
 * agon.solver.check.multiplayer.AdmissibilityCheck}.
 *
 * <p>Each method throws {@link agon.solver.core.NotSolvedException} if several players choose at one vertex.
 */
public final class AdmissibilitySolver {
    private AdmissibilitySolver() {}

    /** The values, the dominated edges, and the payoffs from the start when every strategy is admissible. */
    public static Admissibility solve(MultiplayerGame game, int start, Wanted wanted, Budget budget) {
        return solve(game, start, wanted, false, budget);
    }

    /**
     * The same, with dominated edges removed round by round until none is left.
     *
     * @throws agon.solver.core.NotSolvedException unless each objective is one of safety on this arena: a play is won if
     *     it never comes to a point from which all plays are lost
     */
    public static Admissibility iterate(MultiplayerGame game, int start, Wanted wanted, Budget budget) {
        return solve(game, start, wanted, true, budget);
    }

    /** Whether the player's strategy in the profile is admissible in the game that begins at the start. */
    public static StrategyAssessment assess(
            MultiplayerGame game, int start, Strategy profile, int player, Budget budget) {
        return StrategyValues.assess(game, start, profile, player, budget);
    }

    private static Admissibility solve(
            MultiplayerGame game, int start, Wanted wanted, boolean iterated, Budget budget) {
        Valuation valuation = new Valuation(game, budget);
        int[] rounds = Elimination.rounds(valuation, iterated, budget);
        return new Admissibility(
                valuation.values(),
                iterated,
                rounds,
                AdmissiblePlays.list(valuation, rounds, start, wanted, budget),
                budget);
    }
}
