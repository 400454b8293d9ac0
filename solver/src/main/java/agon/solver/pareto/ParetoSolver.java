package agon.solver.pareto;

import agon.solver.core.Budget;
import agon.solver.pareto.internal.Criteria;
import agon.solver.pareto.internal.Engine;
import agon.solver.pareto.internal.Exploration;
import agon.solver.pareto.internal.Product;
import agon.solver.stochastic.Settings;

/**
 * Solves queries with several objectives on MDPs. Confirm the result with {@link agon.solver.check.ParetoCheck}.
 *
 * <p>What strategies achieve is convex. So a small linear program mixes the strategies found so far, and its dual gives
 * the weights of a single objective, whose optimal strategy either improves the mix or proves it optimal.
 */
public final class ParetoSolver {
    /** The name of the method, for results. */
    public static final String ALGORITHM = "column-generation";

    private ParetoSolver() {}

    /**
     * Whether the constraints can be met is always exact. So are the values if the query is small, if the settings
     * insist, or if floating point cannot reach the precision. Otherwise an optimum has the precision of the settings,
     * and a curve a hundred times that.
     *
     * @throws IllegalArgumentException if an event uses parity and the arena has a cycle without a priority
     */
    public static ParetoSolution solve(ParetoQuery query, Settings settings, Budget budget) {
        return solve(query, false, settings, budget);
    }

    /** The same answer, but the need for randomisation is judged among the strategies with finite memory. */
    public static ParetoSolution solveForFiniteMemory(ParetoQuery query, Settings settings, Budget budget) {
        return solve(query, true, settings, budget);
    }

    private static ParetoSolution solve(ParetoQuery query, boolean finiteMemory, Settings settings, Budget budget) {
        Product product = new Product(query, new Criteria(query, budget), budget);
        return Engine.attempt(
                product, settings, budget, engine -> new Exploration(query, product, finiteMemory, engine).solve());
    }
}
