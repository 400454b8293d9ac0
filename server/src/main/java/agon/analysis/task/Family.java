package agon.analysis.task;

import agon.language.text.Words;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.core.NotSolvedException;
import java.util.List;
import java.util.Optional;

/** A family of games, as the analysis sees it. One that is listed in {@code Families} reaches every front. */
public interface Family {
    boolean solves(GameTask task);

    /** The names that {@code --algorithm} accepts for this family. */
    List<String> algorithms();

    /**
     * Solves the game and has the solution checked.
     *
     * @throws agon.solver.core.NotSolvedException if there is no answer
     * @throws agon.solver.core.VerificationException if the check fails
     */
    Result solve(GameTask task);

    /** What holds of the objective over all arenas; empty if it is not this family's to describe. */
    default Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return Optional.empty();
    }

    default NotSolvedException wrongAlgorithm(String name) {
        return new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED,
                "the algorithm " + Words.quote(name) + " is not for this kind of game, which takes "
                        + Words.list(algorithms(), "or"));
    }
}
