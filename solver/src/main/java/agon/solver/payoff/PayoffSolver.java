package agon.solver.payoff;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.payoff.internal.Credits;
import agon.solver.payoff.internal.Discounted;
import agon.solver.payoff.internal.Highest;
import agon.solver.payoff.internal.Lifting;
import agon.solver.payoff.internal.LimSup;
import agon.solver.payoff.internal.MeanPayoff;
import agon.solver.payoff.internal.MeanPayoffBisection;
import agon.solver.payoff.internal.Optimum;
import agon.solver.payoff.internal.PotentialReduction;
import agon.solver.payoff.internal.ShortestPath;
import agon.solver.payoff.internal.TotalPayoff;
import agon.solver.payoff.internal.WeightedGame;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Solves games with payoffs exactly. Confirm the result with {@link agon.solver.check.PayoffCheck}. */
public final class PayoffSolver {
    /** How values are found. */
    public enum Algorithm {
        /** The number of steps does not grow with the size of the weights. */
        STRATEGY_IMPROVEMENT("strategy-improvement"),
        /** The number of steps can grow with the weights, or with 1 / (1 − λ). */
        VALUE_ITERATION("value-iteration"),
        ATTRACTOR("attractor");

        private final String keyword;

        Algorithm(String keyword) {
            this.keyword = keyword;
        }

        /** The name on the command line and in reports. */
        public String keyword() {
            return keyword;
        }
    }

    private PayoffSolver() {}

    /** The algorithms that solve this kind of payoff, the default first. */
    public static List<Algorithm> algorithms(Payoff.Kind kind) {
        return switch (kind) {
            case HIGHEST, LOWEST -> List.of(Algorithm.ATTRACTOR);
            case LIMSUP, LIMINF, TOTAL_PAYOFF -> List.of(Algorithm.STRATEGY_IMPROVEMENT);
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP, DISCOUNTED, DISCOUNTED_SUM, ENERGY, SHORTEST_PATH ->
                List.of(Algorithm.STRATEGY_IMPROVEMENT, Algorithm.VALUE_ITERATION);
        };
    }

    public static PayoffSolution solve(PayoffGame game, Budget budget) {
        return solve(game, algorithms(game.payoff().kind()).get(0), budget);
    }

    /**
     * The values and the strategies.
     *
     * @throws NotSolvedException if the budget is spent, or the algorithm is not one of {@link #algorithms}
     */
    public static PayoffSolution solve(PayoffGame game, Algorithm algorithm, Budget budget) {
        Payoff payoff = game.payoff();
        if (!algorithms(payoff.kind()).contains(algorithm)) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    algorithm.keyword() + " does not solve " + payoff.kind().keyword());
        }
        boolean iterate = algorithm == Algorithm.VALUE_ITERATION;
        Consumer<Credits> raise = iterate ? Lifting::raise : PotentialReduction::raise;
        Rational unit = WeightedGame.unit(game, budget);
        WeightedGame weighted = WeightedGame.of(game, unit, budget);
        Optional<CountingStrategy> counting = Optional.empty();
        Optimum optimum = switch (payoff.kind()) {
            case HIGHEST -> Highest.solve(weighted, budget);
            case LOWEST -> Highest.solve(weighted.dual(), budget).negated();
            case LIMSUP -> LimSup.solve(weighted, budget);
            case LIMINF -> LimSup.solve(weighted.dual(), budget).negated();
            // Positional strategies are optimal, and against them the two limits of the averages agree.
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP ->
                iterate ? MeanPayoffBisection.solve(weighted, budget) : MeanPayoff.solve(weighted, budget);
            case TOTAL_PAYOFF -> TotalPayoff.solve(weighted, budget);
            case DISCOUNTED, DISCOUNTED_SUM ->
                iterate
                        ? Discounted.byValueIteration(weighted, payoff.discount(), budget)
                        : Discounted.byStrategyImprovement(weighted, payoff.discount(), budget);
            case ENERGY -> Credits.least(weighted, raise, budget).optimum();
            case SHORTEST_PATH -> {
                ShortestPath paths = new ShortestPath(weighted, raise, budget);
                counting = paths.finishing()
                        .map(finishing -> new CountingStrategy(
                                strategy(game, paths.optimum(), payoff.minimiser()),
                                strategy(game, finishing, payoff.minimiser()),
                                values(game, finishing, unit)));
                yield paths.optimum();
            }
        };
        Rational scale = payoff.kind() == Payoff.Kind.DISCOUNTED
                ? unit.multiply(Rational.ONE.subtract(payoff.discount()))
                : unit;
        return new PayoffSolution(
                values(game, optimum, scale),
                strategy(game, optimum, Player.EVE),
                strategy(game, optimum, Player.ADAM),
                counting,
                algorithm.keyword());
    }

    private static List<Value> values(PayoffGame game, Optimum optimum, Rational scale) {
        return optimum.values(game.arena().vertexCount(), scale);
    }

    private static Strategy strategy(PayoffGame game, Optimum optimum, Player player) {
        int[] moves = new int[game.arena().vertexCount()];
        for (int vertex = 0; vertex < moves.length; vertex++) {
            moves[vertex] = game.arena().owner(vertex) == player ? optimum.move(vertex) : Strategy.ANY_EDGE;
        }
        return Strategy.positional(moves);
    }
}
