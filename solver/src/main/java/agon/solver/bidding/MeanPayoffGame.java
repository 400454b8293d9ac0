package agon.solver.bidding;

import agon.solver.core.Arena;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.payoff.Payoff;
import java.util.Optional;

/**
 * Asks for the mean payoff that the players can secure, up to any ε.
 *
 * @param ratio Eve's share of the budget at the start, strictly between 0 and 1. Richman bidding can do without: the
 *     answer then holds for every ratio
 */
public record MeanPayoffGame(Arena arena, Payoff payoff, Payment payment, Optional<Rational> ratio) {
    public MeanPayoffGame {
        requireMean(payoff);
        if (ratio.isEmpty() && !payment.isRichman()) {
            throw new IllegalArgumentException("the value depends on the ratio of the budgets");
        }
        if (ratio.filter(r -> r.signum() <= 0 || r.compareTo(Rational.ONE) >= 0).isPresent()) {
            throw new IllegalArgumentException("a ratio lies strictly between 0 and 1");
        }
    }

    static void requireMean(Payoff payoff) {
        if (payoff.kind() != Payoff.Kind.MEAN_PAYOFF && payoff.kind() != Payoff.Kind.MEAN_PAYOFF_SUP) {
            throw new IllegalArgumentException(payoff.kind().keyword() + " is no mean payoff");
        }
    }

    public Optional<Rational> share(Player player) {
        return player == Player.EVE ? ratio : ratio.map(Rational.ONE::subtract);
    }
}
