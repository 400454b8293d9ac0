package agon.solver.pareto;

import agon.solver.payoff.Payoff;
import agon.solver.stochastic.Measure;
import java.util.EnumSet;

/** A number that depends on Eve's strategy. */
public sealed interface Quantity {
    record Probability(Event event) implements Quantity {}

    /** The expectation of a measure. A total may have negative weights, if its cycles do not have both signs. */
    record Expectation(Measure measure) implements Quantity {}

    /** The expectation of the highest or lowest weight, of their lim sup or lim inf, or of either mean payoff. */
    record Limit(Payoff.Kind kind, int number) implements Quantity {
        public Limit {
            if (!EnumSet.range(Payoff.Kind.HIGHEST, Payoff.Kind.MEAN_PAYOFF_SUP).contains(kind)) {
                throw new IllegalArgumentException(kind.keyword() + " is a sum, not a limit of weights or averages");
            }
        }
    }
}
