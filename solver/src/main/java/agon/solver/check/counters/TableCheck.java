package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.check.internal.OddCycles;
import agon.solver.check.internal.PriorityGraph;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.Box;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Semantics;
import agon.solver.counters.Target;
import agon.solver.counters.proof.Table;
import java.math.BigInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a table as a pair of positional strategies: no play leaves a region, and each cycle is won by the region's player.
 * A counter that never rises is checked one action's span past the table's end, from where on the same situations recur;
 * and its cycles lie within one value. For a counter that rises, the period is wound up into a {@link WindingCheck}.
 */
final class TableCheck {
    /** Takes an action that the winner's strategy allows, the cell after it, and a priority that is odd if it harms the winner. */
    private interface Moves {
        void add(int edge, int to, int priority);
    }

    private final CounterGame game;
    private final CounterArena arena;
    private final Table table;
    private final Budget budget;
    private final int n;

    TableCheck(CounterGame game, Table table, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.table = table;
        this.budget = budget;
        n = arena.vertexCount();
    }

    void verify(boolean isComplete) {
        if (arena.semantics() instanceof Semantics.Bounded bounded) {
            CounterVector sizes = CounterVector.of(arena.counterCount(), i -> BigInteger.valueOf(table.size(i)));
            require(table.period() == 0 && sizes.equals(bounded.bounds()), "the table has other bounds than the game");
            verifyCells(0, table.cellCount(), true);
            return;
        }
        require(arena.counterCount() == 1, "a table cannot prove anything about several counters without bounds");
        boolean rises = IntStream.range(0, arena.edgeCount())
                .anyMatch(e -> arena.update(e).signum(0) > 0);
        int end = table.size(0);
        if (isComplete || rises || table.period() > 0) {
            BigInteger start = BigInteger.valueOf((long) end - table.period());
            require(
                    table.period() > 0
                            && largestUpdate(arena).compareTo(start) <= 0
                            && largestConstant(game).compareTo(start) < 0,
                    "the table's period starts too early");
            end += largestUpdate(arena).intValueExact();
        }
        if (rises) {
            verifyWinding(largestUpdate(arena).intValueExact());
            return;
        }
        boolean hasCycles = IntStream.range(0, arena.edgeCount())
                .anyMatch(edge -> arena.update(edge).isZero());
        int batch = Math.max(1, 65_536 / (n + arena.edgeCount()));
        for (int first = 0; first < end; first += batch) {
            verifyCells(first, Math.min(end, first + batch), hasCycles);
        }
    }

    static BigInteger largestUpdate(CounterArena arena) {
        return IntStream.range(0, arena.edgeCount())
                .mapToObj(edge -> arena.update(edge).get(0).abs())
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    static BigInteger largestConstant(CounterGame game) {
        Stream<Box> guards = IntStream.range(0, game.arena().edgeCount()).mapToObj(game.arena()::guard);
        return Stream.concat(guards, game.targets().stream().map(Target::counters))
                .flatMap(box -> Stream.concat(Stream.of(box.least().get(0)), box.most().values().stream()))
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    /**
     * A cell of the period stands for many values. No action is longer than the period, so all but the least of them lead
     * to the same cells.
     */
    private void verifyWinding(int longest) {
        int period = table.period();
        require(longest <= period, "the table's period is shorter than an action");
        int start = table.size(0) - period;
        WindingCheck plays = new WindingCheck(budget);
        for (int index = 0; index < table.size(0); index++) {
            int cell = index;
            Moves moves = (edge, to, priority) -> plays.addEdge(
                    to * n + arena.target(edge),
                    priority,
                    (cell + arena.update(edge).get(0).intValue() - to) / period);
            CounterVector value = CounterVector.of(cell);
            for (int location = 0; location < n; location++) {
                verifyMoves(location, value, moves);
                if (start <= cell && cell < start + longest) {
                    verifyMoves(location, CounterVector.of(cell + period), moves);
                }
                plays.endVertex();
            }
        }
        plays.verify();
    }

    /** With one counter, the cells may go on past the table. */
    private void verifyCells(int first, int end, boolean hasCycles) {
        int cells = hasCycles ? end - first : 0;
        PriorityGraph plays = new PriorityGraph(cells * n, cells * arena.edgeCount());
        for (int index = first; index < end; index++) {
            int from = index;
            CounterVector values = arena.counterCount() == 1 ? CounterVector.of(index) : table.values(index);
            Moves moves = (edge, cell, priority) -> {
                int to = arena.update(edge).isZero() ? from : table.period() > 0 ? -1 : cell;
                if (hasCycles && first <= to && to < end) {
                    plays.addEdge((to - first) * n + arena.target(edge), priority);
                }
            };
            for (int location = 0; location < n; location++) {
                verifyMoves(location, values, moves);
                if (hasCycles) {
                    plays.endVertex();
                }
            }
        }
        require(OddCycles.find(plays, budget).length == 0, "a strategy allows a cycle that its player loses");
    }

    private void verifyMoves(int location, CounterVector values, Moves moves) {
        int cell = table.cell(values);
        Player winner = table.winner(location, cell);
        boolean isTarget = game.isTarget(location, values);
        boolean chooses = winner == arena.owner(location);
        int move = table.move(location, cell);
        boolean stuck = true;
        boolean moved = false;
        budget.tick(1 + arena.endEdge(location) - arena.firstEdge(location));
        for (int edge = arena.firstEdge(location); !isTarget && edge < arena.endEdge(location); edge++) {
            if ((!chooses || move < 0 || edge == move) && arena.allows(edge, values)) {
                stuck = false;
                moved |= edge == move;
                int to = table.cell(values.plus(arena.update(edge)));
                Player next = to < 0 ? Player.ADAM : table.winner(arena.target(edge), to);
                require(next == winner, "a region is left by action", edge);
                if (to >= 0) {
                    moves.add(edge, to, game.priority(edge) + winner.ordinal());
                }
            }
        }
        require(
                !stuck || isTarget == (winner == Player.EVE),
                "a play ends with the wrong winner at location",
                location);
        require(!chooses || moved || (stuck && move < 0), "the winner has no move at location", location);
    }
}
