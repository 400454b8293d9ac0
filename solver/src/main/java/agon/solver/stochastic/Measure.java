package agon.solver.stochastic;

import agon.solver.core.Rational;
import agon.solver.regular.Objective;
import java.util.BitSet;

/** A number for each play, whose expectation is at stake. A weight is one of the labels' numbers, or 0 where it is missing. */
public sealed interface Measure {
    /** 1 if the objective holds, else 0. */
    record Probability(Objective objective) implements Measure {}

    /** 1 if the target is met after at most so many steps, none of which starts at an avoided vertex, else 0. */
    record ReachWithin(Target target, BitSet avoided, int steps) implements Measure {
        public ReachWithin {
            avoided = (BitSet) avoided.clone();
            requireSteps(steps);
        }

        @Override
        public BitSet avoided() {
            return (BitSet) avoided.clone();
        }
    }

    /** The sum of the weights until the target is met, and infinity if it never is. */
    record Cost(Target target, int number) implements Measure {}

    /** The sum of the weights until the play meets the stop, or of all if it never does. No weight may be negative. */
    record Total(Target stop, int number) implements Measure {}

    /** The sum of the weights of the first so many steps. */
    record SumWithin(int steps, int number) implements Measure {
        public SumWithin {
            requireSteps(steps);
        }
    }

    /** The weight of the step that follows the first so many. */
    record WeightAfter(int steps, int number) implements Measure {
        public WeightAfter {
            requireSteps(steps);
        }
    }

    /** Σ λ^i w_i, multiplied by 1 - λ if it is normalised. */
    record Discounted(Rational discount, boolean normalised, int number) implements Measure {
        public Discounted {
            if (discount.signum() <= 0 || discount.compareTo(Rational.ONE) >= 0) {
                throw new IllegalArgumentException("a discount lies strictly between 0 and 1");
            }
        }
    }

    /** The lim inf of the average weight. The lim sup has the same values and optimal strategies. */
    record MeanPayoff(int number) implements Measure {}

    private static void requireSteps(int steps) {
        if (steps < 0 || steps == Integer.MAX_VALUE) {
            throw new IllegalArgumentException("the number of steps is out of range: " + steps);
        }
    }
}
