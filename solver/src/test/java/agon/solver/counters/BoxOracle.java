package agon.solver.counters;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes out the configurations in a box, straight from the definitions, and solves that game twice: the play that
 * leaves the box is lost for Eve, and then won. The truth lies between the two.
 */
final class BoxOracle {
    private final CounterGame game;
    private final CounterArena arena;
    private final int side;
    private final int cells;
    private final Solution lower;
    private final Solution upper;

    BoxOracle(CounterGame game, int side) {
        this.game = game;
        this.arena = game.arena();
        this.side = side;
        cells = (int) Math.pow(side, arena.counterCount());
        lower = solve(false);
        upper = solve(true);
    }

    /** All values of the counters below the limit. */
    static List<CounterVector> values(int counters, int limit) {
        return IntStream.range(0, (int) Math.pow(limit, counters))
                .mapToObj(cell -> CounterVector.of(digits(cell, counters, limit)))
                .toList();
    }

    Optional<Player> winner(int location, CounterVector values) {
        int vertex = vertex(location, values);
        return Optional.of(lower.winner(vertex)).filter(winner -> winner == upper.winner(vertex));
    }

    private int vertex(int location, CounterVector values) {
        int cell = 0;
        for (int i = values.size() - 1; i >= 0; i--) {
            cell = cell * side + values.get(i).intValueExact();
        }
        return 2 + location * cells + cell;
    }

    private static long[] digits(int cell, int counters, int base) {
        long[] digits = new long[counters];
        Arrays.setAll(digits, i -> cell / (int) Math.pow(base, i) % base);
        return digits;
    }

    /** Vertex 0 is won and vertex 1 lost. Each action has a vertex of its own, for its priority. */
    private Solution solve(boolean overflowWins) {
        ParityGame.Builder finite = ParityGame.builder();
        finite.vertex(Player.EVE, 0).edge(0).vertex(Player.EVE, 1).edge(1);
        List<int[]> steps = new ArrayList<>();
        int firstStep = 2 + arena.vertexCount() * cells;
        List<CounterVector> all = values(arena.counterCount(), side);
        for (int location = 0; location < arena.vertexCount(); location++) {
            for (CounterVector values : all) {
                finite.vertex(arena.owner(location), 0);
                int before = finite.edgeCount();
                boolean won = game.isTarget(location, values);
                for (int edge = arena.firstEdge(location); !won && edge < arena.endEdge(location); edge++) {
                    CounterVector next = values.plus(arena.update(edge));
                    boolean natural = arena.semantics() instanceof Semantics.Natural;
                    if (arena.guard(edge).contains(values) && (next.isNonNegative() || !natural)) {
                        finite.edge(firstStep + steps.size());
                        steps.add(new int[] {game.priority(edge), end(arena.target(edge), next, overflowWins)});
                    }
                }
                if (finite.edgeCount() == before) {
                    finite.edge(won ? 0 : 1);
                }
            }
        }
        steps.forEach(step -> finite.vertex(Player.EVE, step[0]).edge(step[1]));
        return ParitySolver.solve(finite.build(), ParityAlgorithm.ZIELONKA, Budget.standard());
    }

    private int end(int location, CounterVector values, boolean overflowWins) {
        if (!values.isNonNegative()
                || (arena.semantics() instanceof Semantics.Bounded bounded
                        && IntStream.range(0, values.size())
                                .anyMatch(i ->
                                        values.get(i).compareTo(bounded.bounds().get(i)) >= 0))) {
            return 1;
        }
        if (IntStream.range(0, values.size()).anyMatch(i -> values.get(i).intValueExact() >= side)) {
            return overflowWins ? 0 : 1;
        }
        return vertex(location, values);
    }
}
