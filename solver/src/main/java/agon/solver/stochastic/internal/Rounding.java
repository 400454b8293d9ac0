package agon.solver.stochastic.internal;

import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;

/** The worth of a choice in floating point, rounded to one side. */
final class Rounding {
    /** Twice the unit roundoff. */
    private static final double ULP = 0x1p-52;

    private final StochasticArena arena;
    private final double[] probabilities;
    private final boolean discounted;

    Rounding(StochasticArena arena, Rational discount) {
        this.arena = arena;
        discounted = !discount.equals(Rational.ONE);
        probabilities = arena.probabilities().stream()
                .mapToDouble(probability -> probability.multiply(discount).doubleValue())
                .toArray();
        if (Arrays.stream(probabilities).anyMatch(probability -> probability < Double.MIN_NORMAL)) {
            throw new GaveUp("a probability is beyond floating point");
        }
    }

    /** More than the error of summing so many products, whose absolute values add up to the magnitude. */
    static double error(int terms, double magnitude) {
        return 4.0 * (terms + 4) * ULP * magnitude + Numbers.Floats.TINY / 16;
    }

    /** With the discount applied. */
    double probability(int outcome) {
        return probabilities[arena.probabilityId(outcome)];
    }

    /** At least the true worth for side 1, at most for side -1. A mean of equal values stays exact. */
    double worth(int choice, Weights weights, double[] values, int side) {
        int first = arena.firstOutcome(choice);
        int end = arena.endOutcome(choice);
        double sum = weights.approximate(choice);
        double magnitude = Math.abs(sum);
        double least = values[arena.target(first)];
        double most = least;
        for (int outcome = first; outcome < end; outcome++) {
            double value = values[arena.target(outcome)];
            double term = probability(outcome) * value;
            sum += term;
            magnitude += Math.abs(term);
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        double worth = sum + side * error(end - first, magnitude);
        if (!Double.isFinite(worth)) {
            throw new GaveUp("a value is beyond floating point");
        } else if (discounted || weights.weighted().get(choice)) {
            return worth;
        }
        return worth < least ? least : worth > most ? most : worth;
    }
}
