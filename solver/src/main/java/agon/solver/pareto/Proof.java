package agon.solver.pareto;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * What {@link agon.solver.check.ParetoCheck} needs to confirm that no strategy does better. Minimised dimensions are
 * negated here, so that more is always better.
 */
public record Proof(List<Case> cases, Prover prover) {
    /**
     * Covers the strategies for which only the waived aims may be minus infinity.
     *
     * @param narrowings weights under which the constraints can only just be met, so that every choice that is not
     *     optimal for them is ruled out
     * @param separations weights for each face of the curve, or for a hyperplane that separates the constraints from
     *     all that is achievable
     */
    public record Case(Set<Integer> waived, List<List<Rational>> narrowings, List<List<Rational>> separations) {}

    /**
     * The lim inf or, at a peak, the lim sup of a number's averages. It has either a weight, or a bound to reach or, if
     * it is strict, to exceed.
     */
    public record Average(boolean peak, Rational weight, Optional<Rational> bound, boolean strict) {}

    /** Answers questions about the graphs that the checker builds for itself. The checker trusts none of the answers. */
    public interface Prover {
        StochasticSolution solve(StochasticGame game, boolean exactly, Budget budget);

        /** By vertex, a bound on the expected sum of the bare numbers for Eve's strategies that reach the last vertex. */
        IntFunction<Rational> potential(StochasticArena arena, boolean exactly, Budget budget);

        /**
         * Weights for the averages, which are those of the numbers 0, 1, ... in an end component. Each row weighs at
         * most one peak. The best gains under the rows add up to show that the bounds cannot be met, or to a limit on
         * the weighted averages of the plays that meet them.
         */
        List<List<Rational>> weigh(StochasticArena component, List<Average> averages, Budget budget);
    }
}
