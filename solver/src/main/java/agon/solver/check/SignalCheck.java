package agon.solver.check;

import agon.solver.check.internal.BeliefCheck;
import agon.solver.check.internal.BestReply;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.signals.BeliefSolution;
import agon.solver.signals.SignalArena;
import agon.solver.signals.SignalGame;
import agon.solver.signals.SignalSolution;
import java.util.List;

/** Checks the solutions of games with signals. */
public final class SignalCheck {
    private SignalCheck() {}

    /**
     * Confirms that the best reply to each strategy comes to exactly the value.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(SignalGame game, List<SignalSolution> solutions, Budget budget) {
        BestReply replies = new BestReply(game, budget);
        for (SignalSolution solution : solutions) {
            for (Player player : Player.values()) {
                Rational guaranteed = replies.against(player, solution.strategy(player), solution.start());
                if (!guaranteed.equals(solution.value())) {
                    throw new VerificationException(
                            player + "'s strategy guarantees " + guaranteed + ", not " + solution.value());
                }
            }
        }
    }

    /**
     * Confirms that the strategy wins at each belief where it plays, and that no strategy wins at the others.
     *
     * @throws VerificationException with the first fault found
     */
    public static void verify(
            SignalArena arena,
            Pursuit pursuit,
            Confidence confidence,
            List<Integer> starts,
            BeliefSolution solution,
            Budget budget) {
        new BeliefCheck(arena, pursuit, confidence, solution, budget).verify(starts);
    }
}
