package agon.solver.check;

import agon.solver.check.internal.AverageGuarantees;
import agon.solver.check.internal.PayoffClaim;
import agon.solver.check.internal.SumGuarantees;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.payoff.CountingStrategy;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import agon.solver.payoff.PayoffSolution;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks the solution of a game with a payoff. Each strategy is fixed in turn, and in the one-player game that is left
 * the opponent must do no better than the stated values. The two bounds meet, so the values are exact and both
 * strategies are optimal.
 */
public final class PayoffCheck {
    private PayoffCheck() {}

    /**
     * Confirms the values and both strategies, from every vertex.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(PayoffGame game, PayoffSolution solution, Budget budget) {
        Value[] values = read(game, solution.values(), budget);
        if (solution.counting().isPresent() && game.payoff().kind() != Payoff.Kind.SHORTEST_PATH) {
            throw new VerificationException("only a shortest path has a counting strategy");
        }
        for (Player player : Player.values()) {
            CountingStrategy counting = solution.counting().orElse(null);
            if (counting != null && player == game.payoff().minimiser()) {
                Value[] costs = read(game, counting.finishingCosts(), budget);
                SumGuarantees.shortestPath(new PayoffClaim(game, player, counting.finishing(), costs, budget));
                SumGuarantees.lowering(new PayoffClaim(game, player, counting.lowering(), values, budget), costs);
            } else {
                check(game.payoff().kind())
                        .accept(new PayoffClaim(game, player, solution.strategy(player), values, budget));
            }
        }
    }

    private static Consumer<PayoffClaim> check(Payoff.Kind kind) {
        return switch (kind) {
            case HIGHEST -> claim -> AverageGuarantees.extreme(claim, 1);
            case LOWEST -> claim -> AverageGuarantees.extreme(claim, -1);
            case LIMSUP -> claim -> AverageGuarantees.recurringExtreme(claim, 1);
            case LIMINF -> claim -> AverageGuarantees.recurringExtreme(claim, -1);
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP -> AverageGuarantees::mean;
            case DISCOUNTED, DISCOUNTED_SUM -> AverageGuarantees::discounted;
            case ENERGY -> SumGuarantees::energy;
            case TOTAL_PAYOFF -> SumGuarantees::total;
            case SHORTEST_PATH -> SumGuarantees::shortestPath;
        };
    }

    private static Value[] read(PayoffGame game, List<Value> list, Budget budget) {
        if (list.size() != game.arena().vertexCount()) {
            throw new VerificationException("the solution is for an arena of another size");
        }
        Value[] values = new Value[list.size()];
        for (int vertex = 0; vertex < values.length; vertex++) {
            values[vertex] = list.get(vertex);
            budget.tick(
                    values[vertex].isFinite()
                            ? values[vertex].rational().denominator().bitLength()
                            : 1);
        }
        return values;
    }
}
