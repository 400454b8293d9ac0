package agon.solver.multiplayer;

import agon.solver.core.Player;
import agon.solver.core.Solution;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * What each player of a turn-based game can hope for. That may depend on the past, so it is told for
 * <em>situations</em>: vertices together with what the objectives remember. Situation v is vertex v at the start of a
 * play.
 *
 * @param situations the arena unfolded; each situation has the moves and labels of its vertex, in their order
 * @param vertexOf the vertex of each situation
 * @param settledIn the players of whom the past has shown that they win, or that they lose, whatever follows
 * @param alone for each player, the game on the situations in which that player is Eve and the rest are Adam
 * @param helped for each player, the game in which Eve makes all the moves on that player's behalf
 */
public record Values(
        MultiplayerArena situations,
        IntUnaryOperator vertexOf,
        IntFunction<PlayerSet> settledIn,
        List<Solution> alone,
        List<Solution> helped) {
    public Values {
        alone = List.copyOf(alone);
        helped = List.copyOf(helped);
    }

    public Prospect prospect(int player, int situation) {
        if (alone.get(player).winner(situation) == Player.EVE) {
            return Prospect.WINS;
        }
        return helped.get(player).winner(situation) == Player.EVE ? Prospect.NEEDS_HELP : Prospect.LOSES;
    }

    /** Whether the player needs help, and another one chooses here among several moves that leave some hope. */
    public boolean offersHelp(int player, int situation) {
        if (prospect(player, situation) != Prospect.NEEDS_HELP
                || situations.choosers(situation).contains(player)) {
            return false;
        }
        int hopeful = 0;
        for (int edge = situations.firstEdge(situation); edge < situations.endEdge(situation); edge++) {
            hopeful += prospect(player, situations.target(edge)) == Prospect.LOSES ? 0 : 1;
        }
        return hopeful > 1;
    }
}
