package agon.solver.check;

import agon.solver.check.internal.pareto.Attainment;
import agon.solver.check.internal.pareto.Completeness;
import agon.solver.check.internal.pareto.Semantics;
import agon.solver.check.internal.pareto.Unfolding;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.VerificationException;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import java.util.List;

/**
 * Checks the answer to a query with several objectives, in a product with the past that it builds for itself. Each
 * strategy is evaluated as a Markov chain. That nothing better exists is shown by weights: no choice raises a potential
 * that bounds the weighted sum. What a strategy <em>needs</em> is not checked.
 */
public final class ParetoCheck {
    private ParetoCheck() {}

    /**
     * Confirms that the corners are achieved under the constraints, and that nothing beats them by more than the slack.
     *
     * @return for each corner, what its strategy achieves in each of the query's dimensions
     * @throws VerificationException with the first fault found
     */
    public static List<List<Enclosure>> verify(ParetoQuery query, ParetoSolution solution, Budget budget) {
        int aims = query.aims().size();
        if (solution.slack().size() != aims
                || solution.corners().stream()
                        .anyMatch(corner -> corner.values().size() != aims)) {
            throw new VerificationException("the solution is for another number of aims");
        }
        Semantics semantics = new Semantics(query, budget);
        budget.doing(() -> "checking that no strategy does better");
        Unfolding all = new Unfolding(semantics, null, budget);
        new Completeness(all, solution, budget).verify();
        budget.doing(() -> "checking the strategies");
        Attainment attainment = new Attainment(all, solution.proof().prover(), budget);
        return solution.corners().stream().map(attainment::verify).toList();
    }
}
