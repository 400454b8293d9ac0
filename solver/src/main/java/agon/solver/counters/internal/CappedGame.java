package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.LongInterner;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What Eve wins in a monotone game if counters saturate at a cap, from the finite parity game of all configurations. Where
 * that is small, it beats {@link CappedCredits}, which has to count the odd priorities.
 */
final class CappedGame {
    private CappedGame() {}

    /** A strategy with a state for every least credit. Its memory is the counters, as far as the caps go. */
    static CreditStrategy solve(CounterGame game, CounterVector caps, Budget budget) {
        CounterArena arena = game.arena();
        int[] sizes = IntStream.range(0, caps.size())
                .map(i -> caps.get(i).intValueExact() + 1)
                .toArray();
        Table table = Bounded.table(game, sizes, true, budget);
        LongInterner nodes = new LongInterner();
        for (int cell = 0, end = table.cellCount(); cell < end; cell++) {
            for (int location = 0; location < arena.vertexCount(); location++) {
                budget.tick();
                if (isLeast(table, sizes, location, cell)) {
                    nodes.intern(LongInterner.pair(location, cell));
                }
            }
        }
        List<CreditStrategy.State> states = new ArrayList<>();
        while (states.size() < nodes.size()) {
            int location = nodes.high(states.size());
            int cell = nodes.low(states.size());
            CounterVector credit = table.values(cell);
            states.add(Steps.state(game, location, credit, edge -> {
                budget.tick(8);
                if (arena.owner(location) == Player.EVE && edge != table.move(location, cell)) {
                    return -1;
                }
                CounterVector sum = credit.plus(arena.update(edge));
                int next = table.cell(
                        CounterVector.of(sizes.length, i -> sum.get(i).min(caps.get(i))));
                return nodes.intern(LongInterner.pair(arena.target(edge), next));
            }));
        }
        return new CreditStrategy(states);
    }

    private static boolean isLeast(Table table, int[] sizes, int location, int cell) {
        boolean least = table.winner(location, cell) == Player.EVE;
        for (int i = sizes.length - 1, step = 1; least && i >= 0; step *= sizes[i--]) {
            least = cell / step % sizes[i] == 0 || table.winner(location, cell - step) == Player.ADAM;
        }
        return least;
    }
}
