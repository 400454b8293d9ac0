package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.check.internal.OddCycles;
import agon.solver.check.internal.PriorityGraph;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.CreditStrategy.State;
import java.util.List;

/** Each state's credit pays for the next state's, and every cycle of states is even. */
final class CreditStrategyCheck {
    private CreditStrategyCheck() {}

    static void verify(CounterGame game, CreditStrategy strategy, Budget budget) {
        CounterArena arena = game.arena();
        List<State> states = strategy.states();
        PriorityGraph plays = new PriorityGraph(
                states.size(),
                states.stream().mapToInt(state -> state.next().size()).sum());
        for (State state : states) {
            int location = state.location();
            require(
                    state.credit().size() == arena.counterCount()
                            && state.credit().isNonNegative(),
                    "Eve has an impossible credit at location",
                    location);
            int first = arena.firstEdge(location);
            int count = arena.endEdge(location) - first;
            if (state.next().isEmpty()) {
                require(game.isTarget(location, state.credit()), "Eve's strategy stops short at location", location);
            } else if (arena.owner(location) == Player.EVE) {
                require(
                        state.next().size() == 1 && first <= state.move() && state.move() < first + count,
                        "Eve has no move at location",
                        location);
                first = state.move();
            } else {
                require(state.next().size() == count, "Eve's strategy ignores an action of location", location);
            }
            for (int i = 0; i < state.next().size(); i++) {
                budget.tick();
                int edge = first + i;
                int index = state.next().get(i);
                require(0 <= index && index < states.size(), "Eve's strategy has no state after action", edge);
                State next = states.get(index);
                require(next.location() == arena.target(edge), "Eve's strategy loses track after action", edge);
                require(
                        arena.guard(edge).contains(state.credit())
                                && next.credit().isAtMost(state.credit().plus(arena.update(edge))),
                        "Eve's credit does not pay for action",
                        edge);
                plays.addEdge(index, game.priority(edge));
            }
            plays.endVertex();
        }
        require(OddCycles.find(plays, budget).length == 0, "Eve's strategy allows a cycle that she loses");
    }
}
