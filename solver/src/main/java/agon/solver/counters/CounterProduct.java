package agon.solver.counters;

import agon.solver.core.Budget;
import agon.solver.counters.internal.Unfolding;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.Map;

/**
 * An ω-regular objective on a counter arena, as a game with priorities and targets. A play that cannot go on is lost by
 * Eve, unless the {@code reach} targets that it has met, or automata that have come to rest, have settled the objective
 * for her by then. So {@code inf(true)} is non-termination.
 *
 * <p>The arena's locations and actions keep their numbers and their winners. More follow where the objective needs memory.
 *
 * @param locations for each location of the game, the arena's; -1 where the play is over or an action is under way
 * @param actions for each action of the game, the arena's; -1 for the second half of one
 */
public record CounterProduct(CounterGame game, List<Integer> locations, List<Integer> actions) {
    /**
     * Builds the game.
     *
     * @param tests colours that stand for tests of the counters: like a location's label, each is seen in a configuration
     *     and on the action that leaves it
     */
    public static CounterProduct of(
            CounterArena arena, Objective objective, Map<Integer, BoxSet> tests, Budget budget) {
        return Unfolding.of(arena, objective, tests, budget);
    }
}
