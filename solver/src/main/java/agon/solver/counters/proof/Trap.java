package agon.solver.counters.proof;

import agon.solver.counters.CounterVector;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A strategy of Adam's in a monotone game. Start in any state of the location whose ceiling the counters do not exceed:
 * they then stay under the ceiling of every state that follows, and Adam wins.
 *
 * @param ranking on the states
 */
public record Trap(List<State> states, Ranking ranking) {
    /** In place of a next state: Eve cannot pay for the action, or it leads to where no credit is enough. */
    public static final int FALLS = -1;

    /**
     * One state of the memory.
     *
     * @param ceiling the largest value of each counter, or -1 where any value will do
     * @param move Adam's action; -1 at Eve's locations and at dead ends
     * @param next the state after Adam's move, or after each of Eve's actions in order
     */
    public record State(int location, CounterVector ceiling, int move, List<Integer> next) {
        /** Whether the counters are under the ceiling. */
        public boolean holds(CounterVector counters) {
            return IntStream.range(0, ceiling.size())
                    .allMatch(i -> ceiling.signum(i) < 0 || counters.get(i).compareTo(ceiling.get(i)) <= 0);
        }
    }
}
