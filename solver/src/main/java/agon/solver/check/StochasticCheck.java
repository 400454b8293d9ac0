package agon.solver.check;

import agon.solver.check.internal.Claim;
import agon.solver.check.internal.HorizonCheck;
import agon.solver.check.internal.ProbabilityCheck;
import agon.solver.check.internal.SumCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Target;
import agon.solver.stochastic.Verdict;
import java.util.BitSet;
import java.util.function.Function;

/**
 * Checks the solution of a game with chance. With one player's strategy fixed, an MDP is left, in which a bound is
 * confirmed by one inequality per choice and a look at the end components. No comparison depends on rounding.
 */
public final class StochasticCheck {
    private StochasticCheck() {}

    /**
     * Confirms that the maximiser's strategy guarantees every lower bound, and the minimiser's every upper bound.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(StochasticGame game, StochasticSolution solution, Budget budget) {
        int n = game.arena().vertexCount();
        Certificate certificate = solution.certificate();
        if (solution.vertexCount() != n
                || certificate.lower().size() < n
                || certificate.upper().size() < n) {
            throw new VerificationException("the solution is for an arena of another size");
        }
        for (Player player : Player.values()) {
            verify(new Claim(game, solution, player), budget);
        }
    }

    /**
     * Confirms that each player's strategy wins all of that player's region.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(
            StochasticArena arena, Objective objective, Certainty certainty, Verdict verdict, Budget budget) {
        if (verdict.solution().vertexCount() != arena.vertexCount()) {
            throw new VerificationException("the solution is for an arena of another size");
        }
        for (Player player : Player.values()) {
            ProbabilityCheck.region(arena, objective, certainty, verdict, player, budget);
        }
    }

    private static void verify(Claim claim, Budget budget) {
        Measure measure = claim.game().measure();
        if (measure instanceof Measure.Probability probability) {
            ProbabilityCheck.bounds(claim, probability.objective(), budget);
        } else if (measure instanceof Measure.ReachWithin reach) {
            new HorizonCheck(claim, reach.steps(), reach.target(), reach.avoided(), label -> Rational.ZERO, 0, budget)
                    .verify();
        } else if (measure instanceof Measure.Cost cost) {
            new SumCheck(claim, cost.target(), cost.number(), budget).cost();
        } else if (measure instanceof Measure.Total total) {
            new SumCheck(claim, total.stop(), total.number(), budget).total();
        } else if (measure instanceof Measure.SumWithin sum) {
            verifyWeights(claim, sum.number(), 0, sum.steps(), budget);
        } else if (measure instanceof Measure.WeightAfter weight) {
            verifyWeights(claim, weight.number(), weight.steps(), weight.steps() + 1, budget);
        } else if (measure instanceof Measure.Discounted discounted) {
            Rational factor = discounted.normalised() ? Rational.ONE.subtract(discounted.discount()) : Rational.ONE;
            new SumCheck(claim, Target.NONE, discounted.number(), budget).discounted(discounted.discount(), factor);
        } else {
            new SumCheck(claim, Target.NONE, ((Measure.MeanPayoff) measure).number(), budget).meanPayoff();
        }
    }

    private static void verifyWeights(Claim claim, int number, int fromStep, int steps, Budget budget) {
        Function<Label, Rational> weight = label -> label.number(number).orElse(Rational.ZERO);
        new HorizonCheck(claim, steps, Target.NONE, new BitSet(), weight, fromStep, budget).verify();
    }
}
