package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.linear.MatrixGame;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Optimal mixes by one exact matrix game per vertex, for games whose only cycles are at vertices that cannot be left. */
record ExactMixes(List<List<Rational>> leader, List<List<Rational>> follower) {
    /** Empty if the game has other cycles, or a value grows longer than so many bits. */
    static Optional<ExactMixes> of(Stakes stakes, Components components, int mostBits, Budget budget) {
        int n = stakes.arena.vertexCount();
        if (components.count() < n) {
            return Optional.empty();
        }
        ExactMixes mixes = new ExactMixes(
                new ArrayList<>(Collections.nCopies(n, List.of())), new ArrayList<>(Collections.nCopies(n, List.of())));
        Rational[] sums = new Rational[n];
        Arrays.fill(sums, Rational.ZERO);
        for (int component = 0; component < n; component++) {
            int vertex = components.member(component, 0);
            if (stakes.over.get(vertex)) {
                mixes.leader.set(vertex, stakes.idleMix(stakes.leader, vertex));
                mixes.follower.set(vertex, stakes.idleMix(stakes.leader.opponent(), vertex));
            } else if (!mixes.solveAt(vertex, stakes, sums, budget)
                    || sums[vertex].denominator().bitLength() > mostBits) {
                return Optional.empty();
            }
        }
        return Optional.of(mixes);
    }

    private boolean solveAt(int vertex, Stakes stakes, Rational[] sums, Budget budget) {
        ConcurrentArena arena = stakes.arena;
        long loops = IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                .filter(outcome -> stakes.continues(outcome) && arena.target(outcome) == vertex)
                .count();
        if (loops > 0 && loops < arena.endEdge(vertex) - arena.firstEdge(vertex)) {
            return false;
        }
        int[] usable = stakes.usable(vertex);
        Rational[][] matrix = new Rational[usable.length][arena.actionCount(stakes.leader.opponent(), vertex)];
        for (int i = 0; i < usable.length; i++) {
            int action = usable[i];
            Arrays.setAll(
                    matrix[i], other -> worth(arena.cell(vertex, stakes.leader, action, other), stakes, sums, budget));
        }
        MatrixGame game = MatrixGame.solve(matrix, budget);
        Rational[] mix = new Rational[arena.actionCount(stakes.leader, vertex)];
        Arrays.fill(mix, Rational.ZERO);
        IntStream.range(0, usable.length)
                .forEach(i -> mix[usable[i]] = game.rows().get(i));
        leader.set(vertex, List.of(mix));
        follower.set(vertex, game.columns());
        boolean discounted = !stakes.discount.equals(Rational.ONE);
        sums[vertex] =
                loops > 0 && discounted ? game.value().divide(Rational.ONE.subtract(stakes.discount)) : game.value();
        return loops == 0 || discounted || stakes.isAverage() || game.value().signum() == 0;
    }

    /** Of an average, only what is paid for ever counts. */
    private static Rational worth(int cell, Stakes stakes, Rational[] sums, Budget budget) {
        StochasticArena cells = stakes.cells;
        Rational sum = Rational.ZERO;
        for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
            int target = cells.target(outcome);
            budget.tick(16 + sums[target].denominator().bitLength());
            Rational now = stakes.isAverage() && target != cells.vertexOf(cell) ? Rational.ZERO : stakes.pay(outcome);
            Rational later = stakes.continues(outcome) ? stakes.discount.multiply(sums[target]) : Rational.ZERO;
            sum = sum.add(cells.probability(outcome).multiply(now.add(later)));
        }
        return sum;
    }
}
