package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.stochastic.Algorithm;
import agon.solver.stochastic.Valuation;

/** One try at a game, either in rationals or in floating point. It ends with an answer or with {@link GaveUp}. */
public final class Attempt {
    /** Values this close to 0 are near underflow, so an enclosure this narrow counts as precise. */
    private static final double NEGLIGIBLE_WIDTH = 1e-250;

    private final boolean exact;
    private final Algorithm algorithm;
    private final double precision;
    private final Budget budget;
    private long workLeft;

    private Attempt(boolean exact, Algorithm algorithm, double precision, long work, Budget budget) {
        this.exact = exact;
        this.algorithm = algorithm;
        this.precision = precision;
        this.workLeft = work;
        this.budget = budget;
    }

    /** Work is counted in products of machine words, so that the same game always gets the same kind of answer. */
    public static Attempt exact(Algorithm algorithm, long work, Budget budget) {
        return new Attempt(true, algorithm, 0, work, budget);
    }

    public static Attempt floating(Algorithm algorithm, double precision, Budget budget) {
        return new Attempt(false, algorithm, precision, Long.MAX_VALUE, budget);
    }

    /** The name of the method, for a result that passages gave. */
    String name() {
        return exact && algorithm == Algorithm.VALUE_ITERATION
                ? "value-iteration, strategy-improvement"
                : algorithm.id();
    }

    public boolean isExact() {
        return exact;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    double precision() {
        return precision;
    }

    Budget budget() {
        return budget;
    }

    /** The same attempt for one step of several, whose errors add up. */
    Attempt finer() {
        return exact ? this : floating(algorithm, precision / 4, budget);
    }

    /** Counts the work that went into a number, and returns it. */
    Rational charge(Rational result) {
        long words =
                ((long) result.numerator().bitLength() + result.denominator().bitLength() >> 6) + 4;
        workLeft -= words * words;
        if (workLeft < 0) {
            throw new GaveUp("the exact numbers are too long");
        }
        budget.tick((int) Math.min(words * words, 1 << 20));
        return result;
    }

    /** The widest enclosure, as a multiple of what is allowed. Half of the precision is left for printing. */
    public double excess(Valuation lower, Valuation upper) {
        double worst = 0;
        for (int i = 0; i < lower.size(); i++) {
            double low = lower.approximate(i);
            double high = upper.approximate(i);
            if (low != high && !(high - low <= NEGLIGIBLE_WIDTH)) {
                double ratio = (high - low) / (Math.min(Math.abs(low), Math.abs(high)) * precision / 2);
                worst = Math.max(worst, Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio);
            }
        }
        return worst;
    }
}
