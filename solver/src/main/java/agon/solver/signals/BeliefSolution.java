package agon.solver.signals;

import agon.solver.core.Player;
import java.util.List;

/**
 * Who wins a game with signals, told by the beliefs of one player. The first beliefs are the starts, in their order.
 * The believer wins at the beliefs where the strategy plays something.
 *
 * @param believer the seeker; or the opponent, if the seeker only needs a positive probability
 * @param order by belief, when it was decided: the proof that the others are lost, or that a sure seeker makes progress
 */
public record BeliefSolution(Player believer, List<Knowledge> beliefs, List<Integer> order) {
    public Player winner(int belief) {
        return beliefs.get(belief).options().stream().anyMatch(Knowledge.Option::isPlayed)
                ? believer
                : believer.opponent();
    }
}
