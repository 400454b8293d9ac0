package agon.solver.counters.proof;

import agon.solver.counters.CounterVector;
import java.util.List;

/**
 * A strategy of Eve's that sees locations and actions, and not the counters. Start in any state of the location whose
 * credit the counters cover: they then cover the credit of every state that follows, and Eve wins.
 */
public record CreditStrategy(List<State> states) {
    /**
     * One state of the memory.
     *
     * @param move Eve's action; -1 at Adam's locations, and where the credit meets a target
     * @param next the state after Eve's move, or after each of Adam's actions in order; empty at a target
     */
    public record State(int location, CounterVector credit, int move, List<Integer> next) {}
}
