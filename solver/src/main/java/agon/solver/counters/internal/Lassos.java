package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.CreditStrategy;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** Writes out a closed walk that lowers no counter as a strategy that goes round it for ever. */
final class Lassos {
    private static final BigInteger LONGEST = BigInteger.valueOf(200_000);

    private Lassos() {}

    /** Empty if the walk is too long, or Adam can leave it. */
    static Optional<CreditStrategy> of(CounterArena arena, SortedMap<Integer, BigInteger> uses, Budget budget) {
        if (uses.values().stream().reduce(BigInteger.ZERO, BigInteger::add).compareTo(LONGEST) > 0
                || uses.keySet().stream()
                        .map(arena::source)
                        .anyMatch(
                                at -> arena.owner(at) == Player.ADAM && arena.endEdge(at) - arena.firstEdge(at) > 1)) {
            return Optional.empty();
        }
        int[] backwards = eulerCircuit(arena, uses, budget);
        int length = backwards.length;
        List<CreditStrategy.State> states = new ArrayList<>();
        CounterVector credit = CounterVector.zero(arena.counterCount());
        // One round finds what a round needs, and that is enough for all further rounds.
        for (int step = 0; step < 2 * length; step++) {
            budget.tick();
            int action = backwards[step % length];
            int location = arena.source(action);
            credit = credit.before(arena.update(action)).max(arena.guard(action).least());
            if (step >= length) {
                int move = arena.owner(location) == Player.EVE ? action : -1;
                states.add(new CreditStrategy.State(location, credit, move, List.of((step - 1) % length)));
            }
        }
        return Optional.of(new CreditStrategy(states));
    }

    /** Hierholzer's method, which gives the last action first. */
    private static int[] eulerCircuit(CounterArena arena, SortedMap<Integer, BigInteger> uses, Budget budget) {
        Map<Integer, Deque<Integer>> unused = new HashMap<>();
        uses.forEach((action, times) -> {
            for (int left = times.intValueExact(); left > 0; left--) {
                unused.computeIfAbsent(arena.source(action), key -> new ArrayDeque<>())
                        .add(action);
            }
        });
        IntList path = new IntList();
        IntList circuit = new IntList();
        int location = arena.source(uses.firstKey());
        do {
            budget.tick();
            Integer action = unused.getOrDefault(location, new ArrayDeque<>()).poll();
            if (action != null) {
                path.add(action);
                location = arena.target(action);
            } else {
                circuit.add(path.last());
                location = arena.source(path.removeLast());
            }
        } while (!path.isEmpty()
                || !unused.getOrDefault(location, new ArrayDeque<>()).isEmpty());
        return circuit.toArray();
    }
}
