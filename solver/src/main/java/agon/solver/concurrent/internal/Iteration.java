package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Value iteration in floating point, one strongly connected component after another, to find good mixes.
 *
 * <p>Without a discount, the best mix of the limit matrix can be worthless to the leader, because it waits for ever (the
 * snowball of chapter 8). So the sums only rise, and the leader's mix changes only where they do.
 */
final class Iteration {
    private static final double NOISE = 1e-13;

    private final Stakes stakes;
    private final ConcurrentArena arena;
    private final StochasticArena cells;
    private final Budget budget;
    private final double[] payByCell;

    /** By outcome: its probability times the discount, or 0 if it ends the play. */
    private final double[] factor;

    private final int[][] usable;
    private final double[] sums;
    private final double[][] leaderMix;
    private final double[][] followerMix;
    private final FloatingMatrix matrix;
    private final BitSet loops = new BitSet();
    final Components components;

    Iteration(Stakes stakes, Budget budget) {
        this.stakes = stakes;
        this.budget = budget;
        arena = stakes.arena;
        cells = stakes.cells;
        int n = arena.vertexCount();
        payByCell = new double[cells.choiceCount()];
        factor = new double[cells.edgeCount()];
        usable = new int[n][0];
        sums = new double[n];
        leaderMix = new double[n][0];
        followerMix = new double[n][0];
        double[] chances = cells.probabilities().stream()
                .mapToDouble(Rational::doubleValue)
                .toArray();
        Map<Rational, Double> pays = new HashMap<>();
        double discount = stakes.discount.doubleValue();
        for (int vertex = stakes.over.nextClearBit(0); vertex < n; vertex = stakes.over.nextClearBit(vertex + 1)) {
            usable[vertex] = stakes.usable(vertex);
            leaderMix[vertex] = new double[arena.actionCount(stakes.leader, vertex)];
            followerMix[vertex] = new double[arena.actionCount(stakes.leader.opponent(), vertex)];
            followerMix[vertex][0] = 1;
            for (int action : usable[vertex]) {
                leaderMix[vertex][action] = 1.0 / usable[vertex].length;
            }
            for (int cell = cells.firstChoice(vertex); cell < cells.endChoice(vertex); cell++) {
                for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
                    budget.tick();
                    double chance = chances[cells.probabilityId(outcome)];
                    Rational pay = stakes.pay(outcome);
                    payByCell[cell] +=
                            pay.signum() == 0 ? 0 : chance * pays.computeIfAbsent(pay, Rational::doubleValue);
                    factor[outcome] = stakes.continues(outcome) ? chance * discount : 0;
                    if (factor[outcome] > 0 && cells.target(outcome) == vertex) {
                        loops.set(vertex);
                    }
                }
            }
        }
        components = Components.of(arena, outcome -> factor[outcome] > 0, budget);
        matrix = new FloatingMatrix(longest(leaderMix), longest(followerMix), budget);
    }

    private static int longest(double[][] mixes) {
        return Arrays.stream(mixes).mapToInt(mix -> mix.length).max().orElse(0);
    }

    boolean isAcyclic() {
        return loops.isEmpty() && components.count() == arena.vertexCount();
    }

    /** Goes on from what the leader's mixes are known to guarantee, everywhere or only where that is more. */
    void adopt(Valuation guaranteed, boolean everywhere) {
        for (int vertex = 0; vertex < sums.length; vertex++) {
            double sum = stakes.sumOf(guaranteed.approximate(vertex));
            if (!stakes.over.get(vertex) && Double.isFinite(sum) && (everywhere || sum > sums[vertex])) {
                sums[vertex] = sum;
            }
        }
    }

    /** Returns whether the sums have come to rest within so many sweeps. */
    boolean run(long sweeps) {
        if (stakes.isAverage()) {
            average(sweeps);
            return false;
        }
        boolean atRest = true;
        for (int component = 0; component < components.count(); component++) {
            int[] members = components.members(component);
            boolean cyclic = members.length > 1 || loops.get(members[0]);
            boolean rising = cyclic && stakes.discount.equals(Rational.ONE);
            boolean changed = !stakes.over.get(members[0]);
            for (long sweep = 0; sweep < sweeps && changed; sweep++) {
                changed = false;
                for (int i = members.length - 1; i >= 0; i--) {
                    changed |= update(members[i], rising) && cyclic;
                }
            }
            atRest &= !changed;
        }
        return atRest;
    }

    private boolean update(int vertex, boolean rising) {
        double sum = solveAt(vertex);
        double gain = sum - sums[vertex];
        boolean changed = (rising ? gain : Math.abs(gain)) > NOISE * Math.abs(sum);
        if (changed || !rising) {
            sums[vertex] = sum;
            keepLeaderMix(vertex);
        }
        return changed;
    }

    /** The first moves of a long game. Staying put half of the time removes any period, and changes no average. */
    private void average(long sweeps) {
        double[] next = new double[sums.length];
        for (long sweep = 0; sweep < sweeps; sweep++) {
            for (int vertex = 0; vertex < sums.length; vertex++) {
                next[vertex] = (sums[vertex] + solveAt(vertex)) / 2;
                keepLeaderMix(vertex);
            }
            Arrays.setAll(sums, vertex -> next[vertex] - next[0]);
        }
    }

    private double solveAt(int vertex) {
        budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
        int[] actions = usable[vertex];
        int columns = followerMix[vertex].length;
        for (int i = 0; i < actions.length; i++) {
            for (int j = 0; j < columns; j++) {
                int cell = arena.cell(vertex, stakes.leader, actions[i], j);
                double sum = payByCell[cell];
                for (int outcome = cells.firstOutcome(cell), end = cells.endOutcome(cell); outcome < end; outcome++) {
                    sum += factor[outcome] * sums[cells.target(outcome)];
                }
                matrix.entries[i][j] = sum;
            }
        }
        double value = matrix.solve(actions.length, columns);
        System.arraycopy(matrix.columnMix, 0, followerMix[vertex], 0, columns);
        return value;
    }

    private void keepLeaderMix(int vertex) {
        for (int i = 0; i < usable[vertex].length; i++) {
            leaderMix[vertex][usable[vertex][i]] = matrix.rowMix[i];
        }
    }

    List<List<Rational>> mixes(Player player, double tolerance, double least) {
        double[][] found = player == stakes.leader ? leaderMix : followerMix;
        return IntStream.range(0, found.length)
                .mapToObj(vertex -> {
                    budget.tick(found[vertex].length);
                    return stakes.over.get(vertex)
                            ? stakes.idleMix(player, vertex)
                            : Fractions.round(found[vertex], tolerance, least);
                })
                .toList();
    }
}
