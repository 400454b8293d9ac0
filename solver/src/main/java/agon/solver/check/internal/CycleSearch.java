package agon.solver.check.internal;

import agon.solver.check.LosingPlay;
import agon.solver.core.Budget;
import java.util.Optional;

/** Looks for a play that meets the opponent's goal. */
public final class CycleSearch {
    private final Plays plays;
    private final Budget budget;

    public CycleSearch(Plays plays, Budget budget) {
        this.plays = plays;
        this.budget = budget;
    }

    public Optional<LosingPlay> losingPlay() {
        boolean cyclesMatter = false;
        Goal previous = Goal.constant(false);
        for (int node = 0; node < plays.vertexCount(); node++) {
            Goal goal = plays.goal(node);
            if (goal.isTrue()) {
                return Optional.of(Lassos.endingAt(plays, node));
            }
            cyclesMatter = cyclesMatter
                    || (!goal.equals(previous) && !GoalSearch.staying(goal).isFalse());
            previous = goal;
        }
        GoalSearch<Piece> search = new GoalSearch<>(
                plays.histories(), Piece::steps, (piece, kept) -> piece.keeping(kept, plays, budget), budget);
        if (cyclesMatter) {
            for (Piece piece : Piece.of(plays, node -> !plays.goal(node).isFalse(), budget)) {
                Goal goal = plays.goal(piece.node());
                if (!ParityPlays.excludes(piece, GoalSearch.staying(goal), plays.histories(), budget)) {
                    search.add(piece, goal);
                }
            }
        }
        return search.next().map(piece -> Lassos.around(plays, piece));
    }
}
