package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigInteger;

/** Exact discounted sums. They gain digits with every step of a play. */
final class ExactSums implements Valuation {
    private static final long MOST_BITS = 1L << 31;

    private final WeightedGame game;
    private final Rational discount;
    private final Budget budget;
    private final Lassos lassos;
    private final Rational[] sum;

    ExactSums(WeightedGame game, Rational discount, Budget budget) {
        this.game = game;
        this.discount = discount;
        this.budget = budget;
        lassos = new Lassos(game, budget);
        sum = new Rational[game.vertexCount()];
    }

    /** Refuses denominators with this many bits in all, before they fill the memory. */
    static void checkSize(long bits) {
        if (bits > MOST_BITS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the exact discounted values exceed the limit of 512 MB");
        }
    }

    Optimum optimum(int[] moves) {
        Rational[] sums = sum;
        return new Optimum(vertex -> Value.of(sums[vertex]), moves);
    }

    /** Evaluates the moves, and tells whether neither player has a better edge. */
    boolean areOptimal(int[] moves) {
        evaluate(moves);
        for (int vertex = 0; vertex < sum.length; vertex++) {
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                if ((game.isMax(vertex) ? 1 : -1) * worth(edge).compareTo(sum[vertex]) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void evaluate(int[] moves) {
        lassos.follow(moves);
        for (int i = 0; i < lassos.roots().size(); i++) {
            sum[lassos.roots().get(i)] = aroundCycle(lassos.roots().get(i), moves);
        }
        long bits = 0;
        for (int i = 0; i < lassos.followerCount(); i++) {
            int vertex = lassos.follower(i);
            sum[vertex] = worth(moves[vertex]);
            bits += sum[vertex].denominator().bitLength();
            checkSize(bits);
        }
    }

    /** With λ = a/b and k edges: Σ a^i b^(k−i) wi over b^k − a^k. */
    private Rational aroundCycle(int root, int[] moves) {
        BigInteger lap = BigInteger.ZERO;
        BigInteger powerOfA = BigInteger.ONE;
        int length = 0;
        int vertex = root;
        do {
            budget.tick(1 + lap.bitLength() / 64);
            lap = lap.add(powerOfA.multiply(game.weights().get(moves[vertex]))).multiply(discount.denominator());
            powerOfA = powerOfA.multiply(discount.numerator());
            length++;
            vertex = lassos.next(vertex);
        } while (vertex != root);
        return Rational.of(lap, discount.denominator().pow(length).subtract(powerOfA));
    }

    @Override
    public int compareEdges(int edge, int other) {
        return worth(edge).compareTo(worth(other));
    }

    @Override
    public boolean adoptIf(int sign, int vertex, int edge) {
        Rational worth = worth(edge);
        boolean adopted = sign * worth.compareTo(sum[vertex]) > 0;
        if (adopted) {
            sum[vertex] = worth;
        }
        return adopted;
    }

    private Rational worth(int edge) {
        Rational rest = sum[game.target(edge)];
        budget.tick(1 + rest.denominator().bitLength() / 8);
        return discount.multiply(rest).add(Rational.of(game.weights().get(edge)));
    }
}
