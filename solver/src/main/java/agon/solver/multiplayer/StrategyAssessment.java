package agon.solver.multiplayer;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Whether one player's strategy is admissible. It is exactly if, after every history that it allows, it wins if any
 * strategy does, and can win with help if any strategy can.
 *
 * @param flaw a shortest history after which it falls short; empty if it is admissible
 * @param free the player's values in the game
 * @param bound the player's values in the game in which they must follow the strategy, which begins at vertex 0
 * @param edgeOf for each edge of that game's arena, the edge of the real one
 */
public record StrategyAssessment(int player, Optional<Flaw> flaw, Values free, Values bound, IntUnaryOperator edgeOf) {
    /** After these edges the player could have the first prospect, but has only the second. */
    public record Flaw(List<Integer> history, Prospect possible, Prospect actual) {
        public Flaw {
            history = List.copyOf(history);
        }
    }
}
