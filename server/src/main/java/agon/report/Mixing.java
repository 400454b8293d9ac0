package agon.report;

import agon.solver.core.Player;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The strategies of a game with simultaneous moves, which toss coins, in the user's names. */
public interface Mixing {
    /** In a few words, such as "Eve 1/2 left, 1/2 right; Adam wait"; empty if there is nothing to advise. */
    String advice(int vertex);

    List<Block> explanation(int vertex);

    /** Whether the player has a choice at the vertex, and sometimes takes part in this move. */
    boolean plays(Player player, int vertex, Move move);

    /** The whole strategy, cut after so many rows; empty if it has nothing to say. */
    List<Block> listing(Player player, int mostRows);

    /** What to show of the strategies even if they are not asked for, where no table of vertices can. */
    default List<Block> overview(int mostRows) {
        return List.of();
    }

    /** The strategy's JSON. Its lists may be streams. */
    Optional<Map<String, Object>> fields(Player player);
}
