package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The best mean payoff in one end component, where a single player chooses (chapter 6).
 *
 * @param value the gain, or a bound a little better for the chooser
 * @param bias by node: no choice's weight plus change of bias is better than the value
 * @param moves by node: choices of the arena that stay in the component and attain the gain, or nearly so
 */
record Gain(Rational value, Rational[] bias, int[] moves) {
    /** Up to this size, exact arithmetic is cheap and spares many sweeps. */
    private static final int SMALL = 32;

    private static final long MAX_WORK = 1L << 32;
    private static final long MAX_SWEEPS = 1_000_000;
    private static final long SWEEPS_TO_START = 2_000;

    static Gain of(StochasticArena arena, Block block, Weights weights, boolean maximises, Attempt attempt) {
        block.maximises.set(0, block.nodes, maximises);
        if (attempt.isExact()) {
            return exact(arena, block, weights, maximises, attempt);
        }
        Rational first = weights.mean(block.origin[0]);
        if (Arrays.stream(block.origin).allMatch(choice -> weights.mean(choice).equals(first))) {
            Rational[] bias = new Rational[block.nodes];
            Arrays.fill(bias, Rational.ZERO);
            return new Gain(first, bias, moves(block, block.firstChoice));
        }
        Optional<Gain> iterated = block.nodes <= SMALL
                ? Optional.empty()
                : iterate(arena, block, weights, maximises, new int[block.nodes], MAX_SWEEPS, attempt);
        return iterated.orElseGet(() -> exact(
                arena,
                block,
                weights,
                maximises,
                Attempt.exact(attempt.algorithm(), Long.MAX_VALUE, attempt.budget())));
    }

    private static int[] moves(Block block, int[] policy) {
        return IntStream.range(0, block.nodes)
                .map(node -> block.origin[policy[node]])
                .toArray();
    }

    /**
     * Strategy improvement over policies with one recurrent class. The gain is the expected weight of a round trip from a
     * node of that class, divided by its expected length.
     */
    private static Gain exact(StochasticArena arena, Block block, Weights weights, boolean maximises, Attempt attempt) {
        Numbers.Rationals numbers = new Numbers.Rationals(attempt);
        Equations equations = new Equations(block, numbers);
        int ones = numbers.allocate(block.origin.length);
        int times = numbers.allocate(block.nodes);
        for (int entry = 0; entry < block.entryNode.length; entry++) {
            numbers.cells[equations.probability + entry] = arena.probability(block.entryOutcome[entry]);
        }
        for (int choice = 0; choice < block.origin.length; choice++) {
            numbers.cells[equations.constant + choice] = weights.mean(block.origin[choice]);
            numbers.cells[ones + choice] = Rational.ONE;
        }
        Elimination elimination = new Elimination(equations, Long.MAX_VALUE, attempt.budget());
        int[] policy = Arrays.copyOf(block.firstChoice, block.nodes);
        if (block.nodes > SMALL && block.origin.length > block.nodes) {
            // Floating point finds a policy that is mostly optimal, which spares most rounds in rationals.
            Attempt rough = Attempt.floating(attempt.algorithm(), 1e-9, attempt.budget());
            iterate(arena, block, weights, maximises, policy, SWEEPS_TO_START, rough);
        }
        int[] before = new int[block.nodes];
        Arrays.fill(before, -1);
        for (int home = 0; ; ) {
            home = switchedRecurrentNode(block, policy, before, attempt.budget())
                    .orElse(home);
            if (!block.mend(policy, home)
                    || !elimination.evaluate(policy, home, equations.constant, equations.value)
                    || !elimination.evaluate(policy, home, ones, times)) {
                throw new IllegalStateException("an end component is not connected");
            }
            Rational[] cells = numbers.cells;
            Rational gain = cells[equations.value + home].divide(cells[times + home]);
            for (int node = 0; node < block.nodes; node++) {
                cells[equations.value + node] = Numbers.Rationals.addProduct(
                        cells[equations.value + node], gain.negate(), cells[times + node], attempt);
            }
            before = policy.clone();
            if (!equations.improve(policy, false)) {
                return new Gain(
                        gain,
                        Arrays.copyOfRange(cells, equations.value, equations.value + block.nodes),
                        moves(block, policy));
            }
        }
    }

    /** A recurrent class with a switched node has a strictly better gain. Without one, the old class is the only one. */
    private static OptionalInt switchedRecurrentNode(Block block, int[] policy, int[] before, Budget budget) {
        Graph chain = block.chain(policy);
        Components components = Components.of(chain, budget);
        BitSet leaking = new BitSet();
        for (int node = 0; node < block.nodes; node++) {
            for (int entry = chain.firstEdge(node); entry < chain.endEdge(node); entry++) {
                if (components.componentOf(chain.target(entry)) != components.componentOf(node)) {
                    leaking.set(components.componentOf(node));
                }
            }
        }
        return IntStream.range(0, block.nodes)
                .filter(node -> policy[node] != before[node] && !leaking.get(components.componentOf(node)))
                .findFirst();
    }

    /**
     * Relative value iteration. Whatever the bias, the gain lies between the least and the greatest step that a sweep
     * makes. Only a part of each step is taken, so that periodic chains converge too. The policy is left
     * as that of the last sweep.
     */
    private static Optional<Gain> iterate(
            StochasticArena arena,
            Block block,
            Weights weights,
            boolean maximises,
            int[] policy,
            long sweeps,
            Attempt attempt) {
        int sign = maximises ? 1 : -1;
        Rounding rounding = new Rounding(arena, Rational.ONE);
        double[] probability = Arrays.stream(block.entryOutcome)
                .mapToDouble(rounding::probability)
                .toArray();
        double[] weight = Arrays.stream(block.origin)
                .mapToDouble(choice -> sign * weights.approximate(choice))
                .toArray();
        double heaviest = Arrays.stream(weight).map(Math::abs).max().orElse(0);
        int terms = IntStream.range(0, weight.length)
                .map(c -> block.firstEntry[c + 1] - block.firstEntry[c])
                .max()
                .orElse(0);
        double[] bias = new double[block.nodes];
        double[] step = new double[block.nodes];
        for (long sweep = 0; sweep < Math.min(sweeps, MAX_WORK / block.size()); sweep++) {
            attempt.budget().tick(block.size());
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            double largestBias = 0;
            for (int node = 0; node < block.nodes; node++) {
                double best = Double.NEGATIVE_INFINITY;
                for (int choice = block.firstChoice[node]; choice < block.firstChoice[node + 1]; choice++) {
                    double worth = weight[choice];
                    for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
                        worth += probability[entry] * bias[block.entryNode[entry]];
                    }
                    if (worth > best) {
                        best = worth;
                        policy[node] = choice;
                    }
                }
                step[node] = best - bias[node];
                least = Math.min(least, step[node]);
                most = Math.max(most, step[node]);
                largestBias = Math.max(largestBias, Math.abs(bias[node]));
            }
            double error = Rounding.error(terms, heaviest + 2 * largestBias);
            if (!(most - least > error) && error > attempt.precision() / 32 * Math.abs(most)
                    || !Double.isFinite(most - least + error)) {
                break;
            } else if (most - least + 2 * error
                    <= attempt.precision() / 8 * Math.min(Math.abs(least), Math.abs(most))) {
                Rational[] exactBias = Arrays.stream(bias)
                        .mapToObj(h -> Valuation.exactly(sign * h))
                        .toArray(Rational[]::new);
                return Optional.of(new Gain(Valuation.exactly(sign * (most + error)), exactBias, moves(block, policy)));
            }
            for (int node = 0; node < block.nodes; node++) {
                bias[node] += 0.75 * (step[node] - step[0]);
            }
        }
        return Optional.empty();
    }
}
