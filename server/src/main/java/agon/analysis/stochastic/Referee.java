package agon.analysis.stochastic;

import agon.analysis.task.Lasso;
import agon.report.Answer;
import agon.report.Move;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import agon.solver.stochastic.StochasticArena;
import java.util.List;
import java.util.Optional;

/**
 * Says who has won one play of a game with chance.
 *
 * @param arena with the labels that the objective reads, which need not be those that the user sees
 * @param holder the player who wants the objective to hold
 */
record Referee(StochasticArena arena, Objective objective, Player holder) {
    Optional<Player> decided(List<Move.Outcome> played) {
        Objective sought = objective instanceof Objective.Not not ? not.operand() : objective;
        boolean seen = sought instanceof Objective.Reach reach
                && played.stream().anyMatch(outcome -> reach.target().holds(arena.label(outcome.id())));
        return seen ? Optional.of(objective instanceof Objective.Reach ? holder : holder.opponent()) : Optional.empty();
    }

    Answer judge(List<Move.Outcome> stem, List<Move.Outcome> loop, Budget budget) {
        Arena play = Lasso.arena(relabelled(stem), relabelled(loop));
        boolean holds = RegularSolver.solve(play, objective, budget).solution().winner(0) == Player.EVE;
        return new Answer.Winner(holds ? holder : holder.opponent());
    }

    private List<Move.Outcome> relabelled(List<Move.Outcome> outcomes) {
        return outcomes.stream()
                .map(taken ->
                        new Move.Outcome(taken.id(), taken.target(), taken.probability(), arena.label(taken.id())))
                .toList();
    }
}
