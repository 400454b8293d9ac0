package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.CreditStrategy.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Builds the states of Eve's strategies. */
final class Steps {
    private Steps() {}

    /** The state for a credit that is enough. {@code next} gives the state after an action, or -1 if it is too dear. */
    static State state(CounterGame game, int location, CounterVector credit, IntUnaryOperator next) {
        CounterArena arena = game.arena();
        if (game.isTarget(location, credit)) {
            return new State(location, credit, -1, List.of());
        }
        if (arena.owner(location) == Player.ADAM) {
            IntStream edges = IntStream.range(arena.firstEdge(location), arena.endEdge(location));
            return new State(location, credit, -1, edges.map(next).boxed().toList());
        }
        for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
            int after = arena.guard(edge).contains(credit) ? next.applyAsInt(edge) : -1;
            if (after >= 0) {
                return new State(location, credit, edge, List.of(after));
            }
        }
        throw new IllegalStateException("the credit " + credit + " pays for no action");
    }

    /** The states of all the strategies, one after the other. */
    static List<State> joined(List<CreditStrategy> strategies, Budget budget) {
        List<State> states = new ArrayList<>();
        for (CreditStrategy strategy : strategies) {
            int offset = states.size();
            for (State state : strategy.states()) {
                budget.tick();
                List<Integer> next =
                        state.next().stream().map(index -> index + offset).toList();
                states.add(new State(state.location(), state.credit(), state.move(), next));
            }
        }
        return states;
    }

    /** Keeps the states that can be reached from the given ones, in their order. */
    static CreditStrategy trimmed(List<State> states, IntStream starts, Budget budget) {
        BitSet kept = new BitSet();
        IntList stack = new IntList();
        starts.forEach(stack::add);
        while (!stack.isEmpty()) {
            budget.tick();
            int state = stack.removeLast();
            if (!kept.get(state)) {
                kept.set(state);
                states.get(state).next().forEach(stack::add);
            }
        }
        int[] old = kept.stream().toArray();
        List<State> renumbered = new ArrayList<>();
        for (int index : old) {
            budget.tick();
            State state = states.get(index);
            List<Integer> next =
                    state.next().stream().map(n -> Arrays.binarySearch(old, n)).toList();
            renumbered.add(new State(state.location(), state.credit(), state.move(), next));
        }
        return new CreditStrategy(renumbered);
    }
}
