package agon.solver.bidding;

import agon.solver.bidding.BiddingSolver.Settings;
import agon.solver.check.bidding.BiddingCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.stream.IntStream;

/** Solves bidding games, and has every solution checked. */
final class Checked {
    private Checked() {}

    static Thresholds thresholds(Arena arena, Objective objective, Payment payment) {
        return thresholds(arena, objective, payment, Settings.DEFAULT);
    }

    static Thresholds thresholds(Arena arena, Objective objective, Payment payment, Settings settings) {
        Thresholds solution = BiddingSolver.solve(arena, objective, payment, settings, Budget.standard());
        BiddingCheck.verify(arena, objective, payment, solution, Budget.standard());
        return solution;
    }

    static Thresholds thresholds(Arena arena, Threshold bound, Payment payment) {
        Thresholds solution = BiddingSolver.solve(arena, bound, payment, Settings.DEFAULT, Budget.standard());
        BiddingCheck.verify(arena, bound, payment, solution, Budget.standard());
        return solution;
    }

    static DiscreteThresholds thresholds(DiscreteGame game) {
        DiscreteThresholds solution = BiddingSolver.solve(game, Budget.standard());
        BiddingCheck.verify(game, solution, Budget.standard());
        return solution;
    }

    static List<String> coins(DiscreteGame game) {
        DiscreteThresholds solution = thresholds(game);
        return IntStream.range(0, game.arena().vertexCount())
                .mapToObj(vertex ->
                        solution.needs(Player.EVE, vertex).map(Coins::toString).orElse("never"))
                .toList();
    }

    static MeanPayoffValues values(MeanPayoffGame game) {
        MeanPayoffValues solution = BiddingSolver.solve(game, Settings.DEFAULT, Budget.standard());
        BiddingCheck.verify(game, solution, Budget.standard());
        return solution;
    }
}
