package agon.solver.payoff;

import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import java.util.List;
import java.util.Optional;

/**
 * The exact values of a game with a payoff, and a positional strategy for each player that is optimal from every
 * vertex. There is one exception: where {@code counting} is present, that is the strategy of the minimiser of a
 * shortest path, and the positional one is only its lowering half.
 *
 * @param values by vertex
 */
public record PayoffSolution(
        List<Value> values, Strategy eve, Strategy adam, Optional<CountingStrategy> counting, String algorithm) {
    public Value value(int vertex) {
        return values.get(vertex);
    }

    public Strategy strategy(Player player) {
        return player == Player.EVE ? eve : adam;
    }

    /** Who wins from the vertex. This must be a solution for the threshold's own {@link Threshold#payoff()}. */
    public Player winner(Threshold threshold, int vertex) {
        Value value = value(vertex);
        if (threshold.payoff().kind() == Payoff.Kind.SHORTEST_PATH
                && threshold.bound().equals(Value.MINUS_INFINITY)) {
            // The one value that is not attained: every single play is worth more than minus infinity.
            value = Value.INFINITY;
        }
        return threshold.holds(value) ? Player.EVE : Player.ADAM;
    }
}
