package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigInteger;

/**
 * Exact discounted sums. They gain digits with every step of a play, so they are kept in lowest terms by common
 * divisors with λ alone, which is far quicker than reducing each fraction.
 */
final class ExactSums implements Valuation {
    private static final long MOST_BITS = 1L << 31;

    private record Fraction(BigInteger numerator, BigInteger denominator) {
        int compareTo(Fraction other) {
            return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
        }
    }

    private final WeightedGame game;
    private final Rational discount;
    private final Budget budget;
    private final Lassos lassos;
    private final Fraction[] sum;

    ExactSums(WeightedGame game, Rational discount, Budget budget) {
        this.game = game;
        this.discount = discount;
        this.budget = budget;
        lassos = new Lassos(game, budget);
        sum = new Fraction[game.vertexCount()];
    }

    /** Refuses denominators with this many bits in all, before they fill the memory. */
    static void checkSize(long bits) {
        if (bits > MOST_BITS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the exact discounted values exceed the limit of 512 MB");
        }
    }

    Optimum optimum(int[] moves) {
        Fraction[] sums = sum;
        return new Optimum(vertex -> Value.of(Rational.of(sums[vertex].numerator, sums[vertex].denominator)), moves);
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
            bits += sum[vertex].denominator.bitLength();
            checkSize(bits);
        }
    }

    /** With λ = a/b and k edges: Σ a^i b^(k−i) wi over b^k − a^k. */
    private Fraction aroundCycle(int root, int[] moves) {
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
        BigInteger denominator = discount.denominator().pow(length).subtract(powerOfA);
        BigInteger divisor = lap.gcd(denominator);
        return new Fraction(lap.divide(divisor), denominator.divide(divisor));
    }

    @Override
    public int compareEdges(int edge, int other) {
        return worth(edge).compareTo(worth(other));
    }

    @Override
    public boolean adoptIf(int sign, int vertex, int edge) {
        Fraction worth = worth(edge);
        boolean adopted = !worth.equals(sum[vertex]) && sign * worth.compareTo(sum[vertex]) > 0;
        if (adopted) {
            sum[vertex] = worth;
        }
        return adopted;
    }

    private Fraction worth(int edge) {
        Fraction rest = sum[game.target(edge)];
        budget.tick(1 + rest.denominator.bitLength() / 8);
        BigInteger above = rest.numerator.gcd(discount.denominator());
        BigInteger below = rest.denominator.gcd(discount.numerator());
        BigInteger denominator =
                rest.denominator.divide(below).multiply(discount.denominator().divide(above));
        BigInteger numerator =
                rest.numerator.divide(above).multiply(discount.numerator().divide(below));
        return new Fraction(numerator.add(denominator.multiply(game.weights().get(edge))), denominator);
    }
}
