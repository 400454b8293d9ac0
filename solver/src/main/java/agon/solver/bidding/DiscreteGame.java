package agon.solver.bidding;

import agon.solver.core.Arena;
import agon.solver.regular.Objective;
import java.util.Map;

/**
 * Richman bidding with whole coins. The holder of the marker says with each bid whether it is used. A bid with the marker
 * wins a tie and hands the marker over; without it, the tie goes to the other player.
 *
 * @param coins what the two players have together
 * @param demands for a frugal objective, by sink: Eve loses a play that arrives there while she has less
 */
public record DiscreteGame(Arena arena, Objective objective, long coins, Map<Integer, Coins> demands) {
    public DiscreteGame {
        if (coins < 0 || coins > Coins.MOST) {
            throw new IllegalArgumentException("the number of coins is out of range: " + coins);
        }
        demands = Map.copyOf(demands);
        for (int sink : demands.keySet()) {
            if (arena.endEdge(sink) != arena.firstEdge(sink) + 1 || arena.target(arena.firstEdge(sink)) != sink) {
                throw new IllegalArgumentException("vertex " + sink + " has a demand, but is no sink");
            }
        }
    }

    public DiscreteGame(Arena arena, Objective objective, long coins) {
        this(arena, objective, coins, Map.of());
    }
}
