package agon.bench;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import java.util.Arrays;
import java.util.Optional;

/** The baseline for payoffs: chapter 5's plain value iteration, on flat arrays of machine integers. */
final class PlainValueIteration {
    static final long INFINITE = Long.MAX_VALUE;

    private final Arena arena;
    private final boolean[] isEves;
    private final long[] weight;
    private final long heaviest;

    PlainValueIteration(Arena arena) {
        this.arena = arena;
        long[] byLabel = arena.labels().stream()
                .mapToLong(label -> label.number(Label.BARE_NUMBER)
                        .map(number -> number.numerator().longValueExact())
                        .orElse(0L))
                .toArray();
        weight = new long[arena.edgeCount()];
        Arrays.setAll(weight, edge -> byLabel[arena.labelId(edge)]);
        heaviest = Arrays.stream(weight).map(Math::abs).max().orElseThrow();
        isEves = new boolean[arena.vertexCount()];
        for (int vertex = 0; vertex < isEves.length; vertex++) {
            isEves[vertex] = arena.owner(vertex) == Player.EVE;
        }
    }

    /** Applies the one-step operator until nothing changes; a credit above nW is infinite. Empty if time runs out. */
    Optional<long[]> credits(double seconds) {
        long start = System.nanoTime();
        long ceiling = heaviest * isEves.length;
        long[] credit = new long[isEves.length];
        long[] next = new long[isEves.length];
        while ((System.nanoTime() - start) / 1e9 < seconds) {
            for (int vertex = 0; vertex < next.length; vertex++) {
                long best = isEves[vertex] ? INFINITE : 0;
                for (int edge = arena.firstEdge(vertex), end = arena.endEdge(vertex); edge < end; edge++) {
                    long after = credit[arena.target(edge)];
                    long needed = after == INFINITE || after - weight[edge] > ceiling
                            ? INFINITE
                            : Math.max(0, after - weight[edge]);
                    best = isEves[vertex] ? Math.min(best, needed) : Math.max(best, needed);
                }
                next[vertex] = best;
            }
            if (Arrays.equals(credit, next)) {
                return Optional.of(credit);
            }
            System.arraycopy(next, 0, credit, 0, next.length);
        }
        return Optional.empty();
    }

    /** Exact mean payoffs take 4n³W steps of the finite-horizon sums. This extrapolates from one. */
    double secondsForMeanPayoffs() {
        return secondsPerStep() * 4 * Math.pow(isEves.length, 3) * heaviest;
    }

    /** The fastest of a few steps of the finite-horizon sums. A step for credits does the same, and a little more. */
    double secondsPerStep() {
        int steps = 20;
        long[] sum = new long[isEves.length];
        long[] next = new long[isEves.length];
        double fastest = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps; step++) {
            long start = System.nanoTime();
            for (int vertex = 0; vertex < next.length; vertex++) {
                long best = isEves[vertex] ? Long.MIN_VALUE : Long.MAX_VALUE;
                for (int edge = arena.firstEdge(vertex), end = arena.endEdge(vertex); edge < end; edge++) {
                    long worth = weight[edge] + sum[arena.target(edge)];
                    best = isEves[vertex] ? Math.max(best, worth) : Math.min(best, worth);
                }
                next[vertex] = best;
            }
            System.arraycopy(next, 0, sum, 0, next.length);
            fastest = Math.min(fastest, (System.nanoTime() - start) / 1e9);
        }
        return fastest;
    }
}
