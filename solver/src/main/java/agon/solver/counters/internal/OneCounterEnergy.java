package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.payoff.PayoffSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Non-termination with one counter is the energy game of chapter 5, which needs no caps. */
final class OneCounterEnergy {
    private OneCounterEnergy() {}

    static boolean fits(CounterGame game) {
        return game.arena().counterCount() == 1
                && game.targets().isEmpty()
                && game.isNonTermination()
                && IntStream.range(0, game.arena().edgeCount())
                        .allMatch(edge -> game.arena().guard(edge).least().isZero());
    }

    /** A state for each of the locations, with its least credit. They are those at which some credit is enough. */
    static CreditStrategy strategy(CounterGame game, BitSet won, Budget budget) {
        List<CreditStrategy.State> states = new ArrayList<>();
        if (!won.isEmpty()) {
            CounterArena arena = game.arena();
            int[] locations = won.stream().toArray();
            PayoffSolution solution = new Weightings(game, won, budget).leastCredits();
            List<CounterVector> credits = solution.values().stream()
                    .map(value -> CounterVector.of(List.of(value.rational().numerator())))
                    .toList();
            for (int state = 0; state < locations.length; state++) {
                budget.tick();
                CounterVector credit = credits.get(state);
                states.add(Steps.state(game, locations[state], credit, edge -> {
                    int next = Arrays.binarySearch(locations, arena.target(edge));
                    return next >= 0 && credits.get(next).isAtMost(credit.plus(arena.update(edge))) ? next : -1;
                }));
            }
        }
        return new CreditStrategy(states);
    }
}
