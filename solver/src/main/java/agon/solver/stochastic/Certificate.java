package agon.solver.stochastic;

import org.jspecify.annotations.Nullable;

/**
 * What {@link agon.solver.check.StochasticCheck} needs to confirm a solution without solving anything: the bounds that
 * the maximiser's and the minimiser's strategies guarantee.
 *
 * @param lowerBias for mean payoff, by vertex: a potential that evens out the weights under the maximiser's strategy
 * @param upperBias the same under the minimiser's
 */
public record Certificate(
        Valuation lower,
        Valuation upper,
        @Nullable Valuation lowerBias,
        @Nullable Valuation upperBias,
        Phases phases) {
    /** What is left to gain may depend on the past. A phase is what matters of it, and a play starts in phase 0. */
    public interface Phases {
        Phases NONE = new Phases() {
            @Override
            public int next(int phase, int outcome) {
                return 0;
            }

            @Override
            public int index(int vertex, int phase) {
                return vertex;
            }
        };

        int next(int phase, int outcome);

        /** Where the bounds stand in the valuations: in phase 0 at the vertex's number. Negative if no play gets here. */
        int index(int vertex, int phase);
    }

    public static Certificate of(Valuation lower, Valuation upper) {
        return new Certificate(lower, upper, null, null, Phases.NONE);
    }
}
