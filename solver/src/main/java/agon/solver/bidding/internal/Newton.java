package agon.solver.bidding.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.stochastic.internal.ChainSums;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Newton's method for the thresholds of a component in which sweeps are slow, as on a path, where they take a number
 * quadratic in its length. It solves the equations with a small margin added, so that the result is provably enough
 * after rounding; one that is not is dropped. The first steps are damped, since the extreme successors are not yet known.
 */
final class Newton {
    private static final int MOST_STEPS = 80;
    private static final double FIRST_DAMPING = 1e-2;
    private static final double LEAST_DAMPING = 1e-40;

    private final Parts parts;
    private final Graph graph;
    private final int[] members;
    private final Shares shares;
    private final Average average;
    private final long workLimit;
    private final Budget budget;

    /** One step may cost a fraction of the sweeps that were made so far. */
    Newton(Parts parts, int[] members, Shares shares, Average average, long sweeps, Budget budget) {
        this.parts = parts;
        this.members = members;
        this.shares = shares;
        this.average = average;
        this.budget = budget;
        graph = parts.graph;
        workLimit = members.length * sweeps;
    }

    /** Returns whether both players' shares are now as low as floating point can prove. */
    boolean jump() {
        double[] estimate = Arrays.stream(members)
                .mapToDouble(position -> shares.enough(Player.EVE)[position] - shares.gap(position) / 2)
                .toArray();
        if (!settle(shares.enough(Player.EVE), estimate, FIRST_DAMPING)) {
            return false;
        }
        double[] mirrored = Arrays.stream(estimate).map(share -> 1 - share).toArray();
        return settle(shares.enough(Player.ADAM), mirrored, FIRST_DAMPING * FIRST_DAMPING * FIRST_DAMPING);
    }

    private boolean settle(double[] enough, double[] estimate, double firstDamping) {
        double damping = firstDamping;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Step step = new Step(enough, estimate, damping);
            if (step.settled) {
                // The minimum of two sets of shares that are enough is enough.
                for (int i = 0; i < members.length; i++) {
                    enough[members[i]] = Math.min(enough[members[i]], estimate[i]);
                }
                return true;
            }
            Optional<double[]> change = step.solve();
            if (change.isEmpty() || !Arrays.stream(change.get()).allMatch(Double::isFinite)) {
                return false;
            }
            Arrays.setAll(estimate, i -> Math.max(0, Math.min(1, estimate[i] + change.get()[i])));
            damping = Math.max(LEAST_DAMPING, damping / 8);
        }
        return false;
    }

    /** The equations, made linear at an estimate. Each member has two entries: its lowest successor and its highest. */
    private final class Step {
        final int[] targets = new int[2 * members.length];
        final double[] slopes = new double[2 * members.length];
        final double[] leaks = new double[members.length];
        final double[] residuals = new double[members.length];
        boolean settled = true;

        Step(double[] enough, double[] estimate, double damping) {
            for (int i = 0; i < members.length; i++) {
                budget.tick();
                double low = 2;
                double high = -1;
                for (int edge = graph.firstEdge(members[i]); edge < graph.endEdge(members[i]); edge++) {
                    int to = graph.target(edge);
                    int member = parts.of(to) == parts.of(members[i]) ? parts.index(to) : -1;
                    double share = member < 0 ? enough[to] : estimate[member];
                    if (share < low) {
                        low = share;
                        targets[2 * i] = member;
                    }
                    if (share >= high) {
                        high = share;
                        targets[2 * i + 1] = member;
                    }
                }
                double margin = 0x1p-51 + 0x1p-46 * (high - low);
                residuals[i] = Math.min(1 - estimate[i], (low - estimate[i]) + average.rise(low, high) + margin);
                settled &= average.above(low, high) <= estimate[i] && residuals[i] >= -margin;
                leaks[i] = average.leak(low, high) + damping;
                enter(2 * i, average.lowSlope(low, high));
                enter(2 * i + 1, average.highSlope(low, high));
            }
        }

        private void enter(int entry, double slope) {
            if (targets[entry] < 0) {
                targets[entry] = entry / 2;
                leaks[entry / 2] += slope;
            } else {
                slopes[entry] = slope;
            }
        }

        Optional<double[]> solve() {
            int[] first =
                    IntStream.rangeClosed(0, members.length).map(i -> 2 * i).toArray();
            return ChainSums.solve(Graph.of(first, targets), slopes, leaks, residuals, workLimit, budget);
        }
    }
}
