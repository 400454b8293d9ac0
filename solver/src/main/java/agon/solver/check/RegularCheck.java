package agon.solver.check;

import agon.solver.check.internal.CycleSearch;
import agon.solver.check.internal.ParityPlays;
import agon.solver.check.internal.Plays;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import java.util.BitSet;
import java.util.Optional;

/**
 * Checks the solution of an ω-regular game. With one player's strategy fixed, only the opponent has choices left, so
 * the strategy wins exactly if no path in a finite graph loses.
 */
public final class RegularCheck {
    private RegularCheck() {}

    /**
     * Confirms that each region is closed under its player's strategy, and that the strategy wins all of it.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(Arena arena, Objective objective, Solution solution, Budget budget) {
        if (solution.vertexCount() != arena.vertexCount()) {
            throw new VerificationException("the solution is for an arena of another size");
        }
        if (ParityPlays.confirms(arena, objective, solution, budget)) {
            return;
        }
        for (Player player : Player.values()) {
            BitSet region = solution.region(player);
            Plays plays = new Plays(arena, objective, player, region, solution.strategy(player), budget);
            plays.edgeLeaving(region).ifPresent(edge -> {
                throw new VerificationException(
                        "a play that follows " + player + "'s strategy leaves the region, from vertex "
                                + arena.source(edge) + " to vertex " + arena.target(edge));
            });
            new CycleSearch(plays, budget).losingPlay().ifPresent(play -> {
                throw new VerificationException(player + "'s strategy loses a play from vertex " + play.start());
            });
        }
    }

    /** A play from one of the given vertices that follows the player's strategy and that the player loses. */
    public static Optional<LosingPlay> losingPlay(
            Arena arena, Objective objective, Player player, BitSet from, Strategy strategy, Budget budget) {
        return new CycleSearch(new Plays(arena, objective, player, from, strategy, budget), budget).losingPlay();
    }
}
