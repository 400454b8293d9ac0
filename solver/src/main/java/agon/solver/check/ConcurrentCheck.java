package agon.solver.check;

import agon.solver.check.internal.MixCheck;
import agon.solver.check.internal.RegionCheck;
import agon.solver.check.internal.StageCheck;
import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.Player;

/** Checks the solution of a concurrent game. No comparison depends on rounding. */
public final class ConcurrentCheck {
    private ConcurrentCheck() {}

    /**
     * Confirms that the maximiser guarantees every lower bound, and the minimiser every upper bound.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(ConcurrentGame game, ConcurrentSolution solution, Budget budget) {
        if (solution instanceof ConcurrentSolution.Timed timed) {
            StageCheck check = new StageCheck(game, budget);
            check.verify(game.maximiser(), timed.lower());
            check.verify(game.maximiser().opponent(), timed.upper());
        } else if (solution instanceof ConcurrentSolution.Stationary stationary) {
            MixCheck check = new MixCheck(game, stationary.regions(), budget);
            for (Player player : Player.values()) {
                ConcurrentSolution.Guarantee claim =
                        player == game.maximiser() ? stationary.lower() : stationary.upper();
                StochasticCheck.verify(check.leftBy(player, claim.mixes()), claim.reply(), budget);
            }
        }
    }

    /**
     * Confirms that the seeker succeeds with the confidence inside the region, and nowhere else.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(
            ConcurrentArena arena, Pursuit pursuit, Confidence confidence, Region region, Budget budget) {
        new RegionCheck(arena, pursuit.outcomes(arena.cells()), pursuit.recurring(), region, budget)
                .verify(pursuit.seeker(), confidence);
    }
}
