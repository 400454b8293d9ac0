package agon.solver.check.counters;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterSolution;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.TableSolution;
import agon.solver.counters.proof.Table;
import agon.solver.counters.proof.TableStrategy;
import agon.solver.counters.proof.Unary;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownStrategy;
import java.util.EnumSet;
import java.util.Set;

/** Checks the solution of a counter game, for all of its infinitely many configurations. */
public final class CounterCheck {
    private CounterCheck() {}

    /**
     * Confirms every winner that the solution names, by that player's strategy.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(CounterGame game, CounterSolution solution, Budget budget) {
        if (solution instanceof ParetoSolution pareto) {
            new ParetoCheck(game, pareto, budget).verify();
        } else if (solution instanceof TableSolution table) {
            table.pushdown()
                    .ifPresentOrElse(
                            unary -> new UnaryCheck(game, unary, budget).verify(table.table()),
                            () -> new TableCheck(game, table.table(), budget)
                                    .verify(table.gap().isEmpty()));
        }
    }

    /** The players who win by the table's moves alone, in a solution that has been confirmed. */
    public static Set<Player> positionalPlayers(TableSolution solution, Budget budget) {
        Set<Player> players = EnumSet.allOf(Player.class);
        solution.pushdown()
                .ifPresent(unary -> players.removeIf(player -> !wins(player, solution.table(), unary, budget)));
        return players;
    }

    private static boolean wins(Player player, Table table, Unary unary, Budget budget) {
        PushdownSolution found = unary.solution();
        PushdownStrategy moves = new TableStrategy(table, unary.base(), unary.arena(), unary.actions());
        if (moves.equals(found.strategy(player))) {
            return true;
        }
        try {
            PushdownCheck.verify(
                    unary.arena(),
                    unary.objective(),
                    new PushdownSolution(
                            found.region(),
                            player == Player.EVE ? moves : found.eve(),
                            player == Player.ADAM ? moves : found.adam(),
                            found.algorithm()),
                    budget);
            return true;
        } catch (VerificationException loses) {
            return false;
        }
    }
}
