package agon.solver.check.bidding;

import agon.solver.bidding.DiscreteGame;
import agon.solver.bidding.DiscreteThresholds;
import agon.solver.bidding.MeanPayoffGame;
import agon.solver.bidding.MeanPayoffValues;
import agon.solver.bidding.Payment;
import agon.solver.bidding.Thresholds;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;

/**
 * Checks that each player wins with what the solution says is enough. Every method throws {@link VerificationException}
 * with the first fault found.
 */
public final class BiddingCheck {
    private BiddingCheck() {}

    public static void verify(Arena arena, Objective objective, Payment payment, Thresholds solution, Budget budget) {
        PositionsCheck.verify(arena, objective, solution.positions(), budget);
        Bottoms bottoms = new Bottoms(solution.positions(), budget);
        for (Player player : Player.values()) {
            new SharesCheck(solution, player, payment, bottoms, budget).parity();
        }
    }

    public static void verify(Arena arena, Threshold bound, Payment payment, Thresholds solution, Budget budget) {
        MeanPayoffCheck check = new MeanPayoffCheck(arena, bound.payoff(), payment, budget);
        for (Player player : Player.values()) {
            check.bound(bound, solution, player);
        }
    }

    public static void verify(MeanPayoffGame game, MeanPayoffValues solution, Budget budget) {
        MeanPayoffCheck check = new MeanPayoffCheck(game.arena(), game.payoff(), game.payment(), budget);
        for (Player player : Player.values()) {
            check.values(solution, player, game.share(player));
        }
    }

    public static void verify(DiscreteGame game, DiscreteThresholds solution, Budget budget) {
        PositionsCheck.verify(game.arena(), game.objective(), solution.positions(), budget);
        for (Player player : Player.values()) {
            new CoinsCheck(game, solution, player, budget).verify();
        }
    }

    static void require(boolean holds, Player player, int position, String fault) {
        if (!holds) {
            throw new VerificationException("for " + player + " at position " + position + ", " + fault);
        }
    }
}
