package agon.solver.bidding;

import agon.solver.bidding.internal.Continuous;
import agon.solver.bidding.internal.Discrete;
import agon.solver.bidding.internal.MeanPayoffBound;
import agon.solver.bidding.internal.MeanPayoffLevels;
import agon.solver.bidding.internal.Unfolding;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;

/** Solves bidding games. Confirm the results with {@link agon.solver.check.bidding.BiddingCheck}. */
public final class BiddingSolver {
    /**
     * How to find thresholds with divisible budgets.
     *
     * @param precision the width to which enclosures are narrowed, as far as floating point allows
     * @param exact whether to refuse enclosures
     * @param iterate whether Richman thresholds are enclosed like the others, which is quicker than their exact values
     */
    public record Settings(double precision, boolean exact, boolean iterate) {
        public static final Settings DEFAULT = new Settings(1e-6, false, false);

        public Settings {
            if (!(precision > 0 && precision < 1)) {
                throw new IllegalArgumentException("a precision lies strictly between 0 and 1");
            }
        }
    }

    private BiddingSolver() {}

    /**
     * The thresholds of an ω-regular objective. Richman's are exact. The others may be irrational, and are exact where
     * short fractions solve their equations.
     *
     * @throws IllegalArgumentException if the objective uses parity and the arena has a cycle without a priority
     */
    public static Thresholds solve(
            Arena arena, Objective objective, Payment payment, Settings settings, Budget budget) {
        return Continuous.parity(Unfolding.of(arena, objective, budget), payment, settings, budget);
    }

    /** The thresholds of a bound on the mean payoff. */
    public static Thresholds solve(Arena arena, Threshold bound, Payment payment, Settings settings, Budget budget) {
        MeanPayoffGame.requireMean(bound.payoff());
        return new MeanPayoffBound(arena, bound, payment, settings, budget).solve();
    }

    public static MeanPayoffValues solve(MeanPayoffGame game, Settings settings, Budget budget) {
        return new MeanPayoffLevels(game, settings, budget);
    }

    /**
     * The exact thresholds, without a table of all budgets.
     *
     * @throws IllegalArgumentException if the objective uses parity and the arena has a cycle without a priority
     */
    public static DiscreteThresholds solve(DiscreteGame game, Budget budget) {
        return new Discrete(game, Unfolding.of(game.arena(), game.objective(), budget), budget);
    }
}
