package agon.analysis.pareto;

import agon.analysis.stochastic.ExpectationResult;
import agon.report.Answer;
import agon.solver.check.ParetoCheck;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.ParetoSolver;
import agon.solver.stochastic.Settings;
import java.util.List;

/**
 * A query with its checked solution.
 *
 * @param achieved by corner, what its strategy achieves in each dimension
 */
public record Solved(ParetoQuery query, ParetoSolution solution, List<List<Enclosure>> achieved, Settings settings) {
    static Solved of(ParetoQuery query, boolean finiteMemory, Settings settings, Budget budget) {
        ParetoSolution solution = finiteMemory
                ? ParetoSolver.solveForFiniteMemory(query, settings, budget)
                : ParetoSolver.solve(query, settings, budget);
        return new Solved(query, solution, ParetoCheck.verify(query, solution, budget), settings);
    }

    int aims() {
        return query.aims().size();
    }

    /** A winner, a value, or none for a curve. */
    Answer answer() {
        if (aims() == 0) {
            return new Answer.Winner(solution.isAchievable() ? Player.EVE : Player.ADAM);
        } else if (!solution.isAchievable()) {
            return Answer.Region.of(false, false);
        }
        return aims() == 1 ? ExpectationResult.answer(solution.optimum(query), settings) : new Answer.None();
    }
}
