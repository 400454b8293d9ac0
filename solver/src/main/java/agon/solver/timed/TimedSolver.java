package agon.solver.timed;

import agon.solver.core.Budget;
import agon.solver.timed.internal.Backward;
import agon.solver.timed.internal.Forward;
import java.util.List;

/** Solves timed games. Both algorithms take exponential time at worst, and throw if the budget runs out. */
public final class TimedSolver {
    private TimedSolver() {}

    /** Decides every configuration, by iterating the controllable predecessors. */
    public static TimedSolution backward(TimedGame game, Budget budget) {
        return Backward.solve(game, budget);
    }

    /** Decides these configurations. It looks only at zones that they lead to, and stops when it knows enough. */
    public static TimedSolution forward(TimedGame game, List<Configuration> starts, Budget budget) {
        return new Forward(game, budget).solve(starts, waiting -> 0);
    }
}
