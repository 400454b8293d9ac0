package agon.solver.check;

import agon.solver.check.internal.StackPlays;
import agon.solver.check.internal.StackStarts;
import agon.solver.check.internal.StackSummaries;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.PushdownVerdict;
import agon.solver.pushdown.WinningRegion;
import agon.solver.regular.Objective;

/**
 * Checks the solution of a pushdown game, for all configurations. With one player's stack machine fixed, what is left is
 * a pushdown system in which only the opponent chooses. Its plays are followed exactly, by summing up each push with the
 * pop that undoes it, so those that climb for ever are judged too.
 */
public final class PushdownCheck {
    private PushdownCheck() {}

    /**
     * Confirms that each strategy wins from every configuration that the region's automaton gives to its player.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(PushdownArena arena, Objective objective, PushdownSolution solution, Budget budget) {
        for (Player player : Player.values()) {
            verify(arena, objective, solution.region(), player, solution.strategy(player), budget);
        }
    }

    /** The same for one player's strategy. */
    public static void verify(
            PushdownArena arena,
            Objective objective,
            WinningRegion region,
            Player player,
            PushdownStrategy strategy,
            Budget budget) {
        if (region.symbolCount() != arena.symbolCount()) {
            throw new VerificationException("the solution is for an arena with other stack symbols");
        }
        verify(arena, objective, new StackStarts.Region(region, player), player, strategy, budget);
    }

    /** The same for the plays from one configuration. */
    public static void verify(PushdownArena arena, Objective objective, PushdownVerdict verdict, Budget budget) {
        verify(arena, objective, new StackStarts.Single(verdict.start()), verdict.winner(), verdict.strategy(), budget);
    }

    private static void verify(
            PushdownArena arena,
            Objective objective,
            StackStarts starts,
            Player player,
            PushdownStrategy strategy,
            Budget budget) {
        budget.doing(() -> "checking " + player + "'s strategy");
        StackSummaries.requireWon(new StackPlays(arena, objective, starts, player, strategy, budget), budget);
    }
}
