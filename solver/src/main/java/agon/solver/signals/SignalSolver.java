package agon.solver.signals;

import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.signals.internal.BeliefGames;
import agon.solver.signals.internal.Payments;
import agon.solver.signals.internal.SequenceForm;
import java.util.List;

/**
 * Solves games with signals. Both players know the vertex at which a play starts; a hidden start is a first step of
 * chance. Starts must be distinct. Confirm the results with {@link agon.solver.check.SignalCheck}.
 */
public final class SignalSolver {
    private SignalSolver() {}

    /**
     * The exact value from each start, by the sequence form.
     *
     * @throws NotSolvedException unless the game has finite duration: a horizon, or no cycle on which something is still
     *     at stake
     */
    public static List<SignalSolution> solve(SignalGame game, List<Integer> starts, Budget budget) {
        Payments payments = new Payments(game, starts, budget);
        return starts.stream()
                .map(start -> new SequenceForm(payments, start, budget).solve())
                .toList();
    }

    /**
     * Whether the seeker succeeds from each start. Only the beliefs that can be reached are explored.
     *
     * @throws NotSolvedException for limit-sure winning, and for a recurring target unless it is sought almost surely
     */
    public static BeliefSolution winners(
            SignalArena arena, Pursuit pursuit, Confidence confidence, List<Integer> starts, Budget budget) {
        if (confidence == Confidence.LIMIT_SURE || (pursuit.recurring() && confidence == Confidence.POSITIVE)) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.UNDECIDABLE,
                    "with signals, value 1 and positive Büchi winning are undecidable");
        } else if (pursuit.recurring() && confidence == Confidence.SURE) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "with signals, a Büchi objective is solved only for 'almost surely'");
        }
        return new BeliefGames(arena, pursuit, starts, budget).solve(confidence);
    }
}
