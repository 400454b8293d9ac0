package agon.analysis;

import agon.report.ObjectiveFacts;
import agon.report.Result;
import java.util.List;
import java.util.Optional;

/** A family of games, as the analysis sees it. One that is listed in {@link Families} reaches every front. */
interface Family {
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
    Optional<ObjectiveFacts> describe(ObjectiveTask task);
}
