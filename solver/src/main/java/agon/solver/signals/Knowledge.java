package agon.solver.signals;

import agon.solver.core.Rational;
import java.util.List;
import java.util.Map;

/**
 * A state of a player's strategy: a history of actions and signals, or a belief. States are known by their place in a list.
 *
 * @param vertices where the play may be, ascending; without those at which nothing is at stake any more
 * @param options one for each action that the player has here
 */
public record Knowledge(List<Integer> vertices, List<Option> options) {
    /**
     * An action.
     *
     * @param probability with which the strategy plays it
     * @param next the state after each signal. After a signal that is missing, it does not matter what is played.
     */
    public record Option(int action, Rational probability, Map<Integer, Integer> next) {
        public boolean isPlayed() {
            return probability.signum() > 0;
        }
    }
}
