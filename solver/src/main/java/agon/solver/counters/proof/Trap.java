package agon.solver.counters.proof;

import agon.solver.counters.CounterVector;
import java.util.List;

/**
 * A strategy of Adam's in a monotone game. Start in any state of the location whose ceiling the counters do not exceed:
 * they then stay under the ceiling of every state that follows, and Adam wins.
 *
 * @param ranking on the states
 */
public record Trap(List<State> states, Ranking ranking) {
    /** In place of a next state: the action makes a counter negative. */
    public static final int FALLS = -1;

    /**
     * One state of the memory.
     *
     * @param ceiling the largest value of each counter, or -1 where any value will do
     * @param move Adam's action; -1 at Eve's locations and at dead ends
     * @param next the state after Adam's move, or after each of Eve's actions in order
     */
    public record State(int location, CounterVector ceiling, int move, List<Integer> next) {}
}
