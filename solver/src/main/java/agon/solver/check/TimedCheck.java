package agon.solver.check;

import agon.solver.check.internal.timed.Replay;
import agon.solver.core.Budget;
import agon.solver.timed.TimedGame;
import agon.solver.timed.TimedSolution;

/** Checks the solution of a timed game, with zones of its own. */
public final class TimedCheck {
    private TimedCheck() {}

    /**
     * Confirms that Eve's rules win where the solution says that she wins, and that Adam has an answer to each of her
     * proposals where it says that she cannot. That is at every configuration if it is complete, and else at its starts.
     *
     * @throws agon.solver.core.VerificationException with the first fault found
     */
    public static void verify(TimedGame game, TimedSolution solution, Budget budget) {
        budget.doing(() -> "checking");
        new Replay(game, solution.certificate(), budget).confirm(solution);
    }
}
