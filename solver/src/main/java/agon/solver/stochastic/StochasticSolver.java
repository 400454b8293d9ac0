package agon.solver.stochastic;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import agon.solver.stochastic.internal.Attempt;
import agon.solver.stochastic.internal.GaveUp;
import agon.solver.stochastic.internal.Horizon;
import agon.solver.stochastic.internal.MeanPayoffs;
import agon.solver.stochastic.internal.Probabilities;
import agon.solver.stochastic.internal.Sums;
import java.util.Optional;

/**
 * Solves Markov chains, MDPs and turn-based stochastic games. Confirm the result with {@link
 * agon.solver.check.StochasticCheck}.
 */
public final class StochasticSolver {
    /** Up to this many vertices, exact values are tried first. */
    private static final int SMALL = 10_000;
    /** About a second of exact arithmetic. */
    private static final long AFFORDABLE_WORK = 30_000_000;

    private StochasticSolver() {}

    /**
     * The values, with optimal strategies. They are exact if the game is small, if the settings insist, or if floating
     * point cannot reach the precision. Otherwise they are enclosures, which are sound under rounding.
     *
     * @throws IllegalArgumentException if the objective uses parity and the arena has a cycle without a priority
     */
    public static StochasticSolution solve(StochasticGame game, Settings settings, Budget budget) {
        return solve(game, settings, SMALL, budget);
    }

    /** Like {@link #solve}, for a caller to whom exact values are of no use: they are not tried first. */
    public static StochasticSolution enclose(StochasticGame game, Settings settings, Budget budget) {
        return solve(game, new Settings(settings.algorithm(), settings.precision(), false), 0, budget);
    }

    private static StochasticSolution solve(StochasticGame game, Settings settings, int exactUpTo, Budget budget) {
        Algorithm algorithm = settings.algorithm();
        if (game.measure() instanceof Measure.Probability probability) {
            requirePriorities(game.arena(), probability.objective(), budget);
        } else if (algorithm == Algorithm.PERMUTATIONS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "the permutation algorithm finds only the probabilities of ω-regular objectives");
        }
        if (settings.exact() || algorithm == Algorithm.PERMUTATIONS) {
            return insist(game, algorithm, budget);
        }
        boolean small =
                algorithm == Algorithm.STRATEGY_IMPROVEMENT && game.arena().vertexCount() <= exactUpTo;
        Attempt floating = Attempt.floating(algorithm, settings.precision(), budget);
        return (small
                        ? attempt(game, Attempt.exact(algorithm, AFFORDABLE_WORK, budget))
                        : Optional.<StochasticSolution>empty())
                .or(() -> attempt(game, floating)
                        .filter(solution -> floating.excess(
                                        solution.certificate().lower(),
                                        solution.certificate().upper())
                                <= 1))
                .orElseGet(() -> insist(game, algorithm, budget));
    }

    /**
     * Who wins, by graph algorithms alone.
     *
     * @throws IllegalArgumentException if the objective uses parity and the arena has a cycle without a priority
     */
    public static Verdict winners(StochasticArena arena, Objective objective, Certainty certainty, Budget budget) {
        requirePriorities(arena, objective, budget);
        return Probabilities.winners(arena, objective, certainty, budget);
    }

    private static void requirePriorities(StochasticArena arena, Objective objective, Budget budget) {
        objective.terms().distinct().forEach(term -> {
            if (term instanceof Objective.Parity parity) {
                Priorities.require(arena.support(), parity.number(), budget);
            }
        });
    }

    private static Optional<StochasticSolution> attempt(StochasticGame game, Attempt attempt) {
        try {
            return Optional.of(run(game, attempt));
        } catch (GaveUp e) {
            return Optional.empty();
        }
    }

    private static StochasticSolution insist(StochasticGame game, Algorithm algorithm, Budget budget) {
        try {
            return run(game, Attempt.exact(algorithm, Long.MAX_VALUE, budget));
        } catch (GaveUp e) {
            throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, String.valueOf(e.getMessage()));
        }
    }

    static StochasticSolution run(StochasticGame game, Attempt attempt) {
        Measure measure = game.measure();
        if (measure instanceof Measure.Probability probability) {
            return Probabilities.solve(game, probability.objective(), attempt);
        } else if (measure instanceof Measure.ReachWithin reach) {
            return Horizon.reach(game, reach, attempt);
        } else if (measure instanceof Measure.Cost cost) {
            return Sums.cost(game, cost, attempt);
        } else if (measure instanceof Measure.Total total) {
            return Sums.total(game, total, attempt);
        } else if (measure instanceof Measure.SumWithin sum) {
            return Horizon.weights(game, sum.number(), sum.steps(), false, attempt);
        } else if (measure instanceof Measure.WeightAfter weight) {
            return Horizon.weights(game, weight.number(), weight.steps() + 1, true, attempt);
        } else if (measure instanceof Measure.Discounted discounted) {
            return Sums.discounted(game, discounted, attempt);
        }
        return new MeanPayoffs(game, ((Measure.MeanPayoff) measure).number(), attempt).solve();
    }
}
