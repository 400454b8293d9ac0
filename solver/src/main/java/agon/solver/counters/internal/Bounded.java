package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.TableSolution;
import agon.solver.counters.internal.SmallValues.Effect;
import agon.solver.counters.proof.Table;
import agon.solver.parity.ParityAlgorithm;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The bounded semantics is a finite arena (section 13-sec:bounding). An action that leaves the range leads to the sink
 * even if others do not, which the book's definition misses.
 */
public final class Bounded {
    private Bounded() {}

    public static TableSolution solve(CounterGame game, CounterVector bounds, Budget budget) {
        CounterArena arena = game.arena();
        int n = arena.vertexCount();
        BigInteger product =
                IntStream.range(0, bounds.size()).mapToObj(bounds::get).reduce(BigInteger.ONE, BigInteger::multiply);
        budget.checkSize(
                "the arena of all configurations within the bounds",
                SmallValues.cut(product.multiply(BigInteger.valueOf(Math.max(1, n)))),
                SmallValues.cut(product.multiply(BigInteger.valueOf(arena.edgeCount()))));
        budget.doing(() -> "listing the configurations");
        int[] sizes = IntStream.range(0, bounds.size())
                .map(i -> bounds.get(i).intValueExact())
                .toArray();
        return new TableSolution(table(game, sizes, false, budget), Optional.empty(), Optional.empty(), "finite-arena");
    }

    /** Solves the game on so many values of each counter. One that exceeds them stays at the largest, or else loses. */
    static Table table(CounterGame game, int[] sizes, boolean saturates, Budget budget) {
        CounterArena arena = game.arena();
        int n = arena.vertexCount();
        int cells = IntStream.of(sizes).reduce(1, Math::multiplyExact);
        SmallValues rules = new SmallValues(game);
        FiniteGame finite = new FiniteGame(game, cells * n);
        long[] values = new long[sizes.length];
        for (int cell = 0; cell < cells; cell++) {
            for (int location = 0; location < n; location++) {
                budget.tick(1 + arena.endEdge(location) - arena.firstEdge(location));
                finite.begin(location);
                boolean won = rules.isTarget(location, values);
                for (int edge = arena.firstEdge(location); !won && edge < arena.endEdge(location); edge++) {
                    Effect effect = rules.effect(edge, values);
                    int next = effect == Effect.MOVES ? cellAfter(rules, edge, values, sizes, saturates) : -1;
                    if (effect != Effect.DISABLED) {
                        finite.move(edge, next < 0 ? finite.sink(Player.ADAM) : next * n + arena.target(edge));
                    }
                }
                finite.end(won ? Player.EVE : Player.ADAM);
            }
            for (int i = sizes.length - 1; i >= 0 && ++values[i] == sizes[i]; i--) {
                values[i] = 0;
            }
        }
        FiniteGame.Answers answers = finite.solve(ParityAlgorithm.PORTFOLIO, budget);
        return new Table(n, sizes, 0, answers.eveWins(), answers.moves());
    }

    private static int cellAfter(SmallValues rules, int edge, long[] values, int[] sizes, boolean saturates) {
        int cell = 0;
        for (int i = 0; i < sizes.length; i++) {
            long value = values[i] + rules.update(edge, i);
            if (value >= sizes[i] && !saturates) {
                return -1;
            }
            cell = cell * sizes[i] + (int) Math.min(value, sizes[i] - 1);
        }
        return cell;
    }
}
