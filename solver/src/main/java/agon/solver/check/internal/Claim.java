package agon.solver.check.internal;

import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;

/** What one player's strategy is said to guarantee: lower bounds for the maximiser, upper bounds for the minimiser. */
public record Claim(StochasticGame game, StochasticSolution solution, Player player) {
    StochasticArena arena() {
        return game.arena();
    }

    Strategy strategy() {
        return solution.strategy(player);
    }

    /** 1 if the player likes large numbers, else -1. */
    int sign() {
        return player == game.maximiser() ? 1 : -1;
    }

    Valuation bounds() {
        return sign() > 0
                ? solution.certificate().lower()
                : solution.certificate().upper();
    }

    VerificationException fault(int vertex, String reason) {
        return new VerificationException(
                player + "'s strategy does not guarantee the bound at vertex " + vertex + ": " + reason);
    }
}
