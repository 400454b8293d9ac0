package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/** Exact values of the discounted sum Σ λ^i wi (chapter 5). The factor 1 − λ is left to the caller. */
public final class Discounted {
    /** Rounding can make the floating-point rounds go in circles. */
    private static final int APPROXIMATE_ROUNDS = 1000;

    private Discounted() {}

    /** Improves in floating point first, so that the exact rounds mostly have only to confirm the strategies. */
    public static Optimum byStrategyImprovement(WeightedGame game, Rational discount, Budget budget) {
        double factor = discount.doubleValue();
        int[] moves = Lookahead.moves(game, factor, budget);
        new StrategyImprovement(game, new ApproximateSums(game, factor, budget), moves, budget).run(APPROXIMATE_ROUNDS);
        ExactSums sums = new ExactSums(game, discount, budget);
        new StrategyImprovement(game, sums, moves, budget).run(Long.MAX_VALUE);
        return sums.optimum(moves);
    }

    /**
     * Iterates exactly, and after 1, 2, 4... steps tries whether the best-looking moves are optimal. They are at the
     * latest when the book would round, and mostly long before.
     */
    public static Optimum byValueIteration(WeightedGame game, Rational discount, Budget budget) {
        ExactSums sums = new ExactSums(game, discount, budget);
        int[] moves = game.firstMoves();
        // With λ = a/b, the values after k steps times b^k.
        BigInteger[] scaled = new BigInteger[game.vertexCount()];
        Arrays.fill(scaled, BigInteger.ZERO);
        BigInteger power = BigInteger.ONE;
        for (long step = 1; ; step++) {
            power = power.multiply(discount.denominator());
            ExactSums.checkSize((long) power.bitLength() * scaled.length);
            BigInteger[] next = new BigInteger[scaled.length];
            for (int vertex = 0; vertex < next.length; vertex++) {
                budget.tick(power.bitLength());
                int sign = game.isMax(vertex) ? 1 : -1;
                for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                    BigInteger worth = power.multiply(game.weights().get(edge))
                            .add(discount.numerator().multiply(scaled[game.target(edge)]));
                    if (edge == game.firstEdge(vertex) || sign * worth.compareTo(next[vertex]) > 0) {
                        next[vertex] = worth;
                        moves[vertex] = edge;
                    }
                }
            }
            scaled = next;
            if (Long.bitCount(step) == 1 && sums.areOptimal(moves)) {
                return sums.optimum(moves);
            }
        }
    }
}
