package agon.solver.check.counters;

import agon.solver.core.Budget;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterSolution;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.TableSolution;

/** Checks the solution of a counter game, for all of its infinitely many configurations. */
public final class CounterCheck {
    private CounterCheck() {}

    /**
     * Confirms every winner that the solution names, by that player's strategy.
     *
     * @throws agon.solver.core.VerificationException with the first fault found
     */
    public static void verify(CounterGame game, CounterSolution solution, Budget budget) {
        if (solution instanceof ParetoSolution pareto) {
            new ParetoCheck(game, pareto, budget).verify();
        } else if (solution instanceof TableSolution table) {
            table.pushdown()
                    .ifPresentOrElse(
                            unary -> new UnaryCheck(game, unary, budget).verify(table.table()),
                            () -> new TableCheck(game, table.table(), budget)
                                    .verify(table.gap().isEmpty()));
        }
    }
}
