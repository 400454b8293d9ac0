package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.stochastic.Algorithm;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One pass over a passage in floating point, one strongly connected component at a time, from the bottom.
 *
 * <p>The first pass estimates the values and finds good moves. A bound then takes one more pass: one player's moves are
 * fixed, and the opponent gets a small bonus for every step. Even a rough solution of that game is strictly on one side
 * of the true equations, with room for every rounding error. Where the opponent could collect the bonus for too
 * long, {@link Plateaus} merges vertices first.
 */
final class FloatingPass {
    private static final long MAX_WORK = 1L << 36;
    private static final long MAX_SWEEPS = 10_000_000;
    /** Sweeps after a switch carry it further than one step. These cost about as much as one elimination. */
    private static final int LOOK_AHEAD = 16;

    private final Passage passage;
    private final StochasticArena arena;
    private final Attempt attempt;
    private final Numbers.Floats numbers;
    private final double slack;
    /** 1 for an upper bound, -1 for a lower one, and 0 for an estimate. */
    private final int side;

    private final Rounding rounding;
    private final double lostByDiscount;
    private final double[] values;
    private final int[] moves;
    private final int[] nodeOf;
    private final BitSet allowed;
    private final BitSet signed;
    private final double spread;

    private FloatingPass(
            Passage passage, int side, double[] start, int[] moves, double slack, double spread, Attempt attempt) {
        this.spread = spread;
        this.passage = passage;
        this.arena = passage.arena();
        this.attempt = attempt;
        this.slack = slack;
        this.side = side;
        this.values = start;
        this.moves = moves;
        numbers = new Numbers.Floats(slack / 8);
        rounding = new Rounding(arena, passage.discount());
        lostByDiscount = Rational.ONE.subtract(passage.discount()).doubleValue();
        nodeOf = new int[values.length];
        Arrays.fill(nodeOf, -1);
        BitSet open = passage.openChoices();
        allowed = side == 0 ? open : Choices.following(arena, guarantor(), moves, open);
        BitSet negative = passage.weights().negative();
        signed =
                side >= 0 || negative.isEmpty() ? new BitSet() : passage.graph().leadingTo(negative, open);
    }

    /**
     * Estimates the values, and improves the moves in place.
     *
     * @param slack the relative error to allow per step
     */
    static double[] estimate(Passage passage, int[] moves, double slack, Attempt attempt) {
        double[] values = new double[moves.length];
        passage.ones().stream().forEach(vertex -> values[vertex] = 1);
        passage.infinite().stream().forEach(vertex -> values[vertex] = Double.POSITIVE_INFINITY);
        attempt.budget().doing(() -> "estimating the values");
        return new FloatingPass(passage, 0, values, moves, slack, 0, attempt).run();
    }

    /** What the player's moves guarantee. Unless the spread of a plateau is 0, the seeker's are known to make progress. */
    static double[] bound(
            Passage passage,
            Player player,
            double[] estimate,
            int[] moves,
            double slack,
            double spread,
            Attempt attempt) {
        int side = player == passage.maximiser() ? -1 : 1;
        attempt.budget().doing(() -> "bounding the values from " + (side < 0 ? "below" : "above"));
        return new FloatingPass(passage, side, estimate.clone(), moves, slack, spread, attempt).run();
    }

    private Player guarantor() {
        return side < 0 ? passage.maximiser() : passage.maximiser().opponent();
    }

    private double[] run() {
        Components components = passage.components();

        for (int component = 0; component < components.count(); component++) {
            int vertex = components.member(component, 0);
            if (!passage.open().get(vertex)) {
                continue;
            }
            attempt.budget().tick();
            if (components.size(component) == 1 && !Choices.loops(arena, vertex, allowed)) {
                solveVertex(vertex);
            } else {
                solveBlock(number(components, component));
            }
        }
        return values;
    }

    private boolean maximises(int vertex) {
        return side == 0 ? arena.owns(passage.maximiser(), vertex) : side > 0;
    }

    private void solveVertex(int vertex) {
        int sign = maximises(vertex) ? 1 : -1;
        double best = Double.NaN;
        for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
            if (allowed.get(choice)) {
                double worth = roundedWorth(choice);
                if (Double.isNaN(best) || sign * (worth - best) > 0) {
                    best = worth;
                    if (side == 0) {
                        moves[vertex] = choice;
                    }
                }
            }
        }
        settle(vertex, best);
    }

    private void settle(int vertex, double value) {
        if (!Double.isFinite(value)) {
            throw new GaveUp("a value is beyond floating point");
        }
        if (side < 0 && !signed.get(vertex)) {
            values[vertex] = Math.max(value, 0);
        } else {
            values[vertex] = passage.kind() == Passage.Kind.PROBABILITY ? Math.min(value, 1) : value;
        }
    }

    private double roundedWorth(int choice) {
        return rounding.worth(choice, passage.weights(), values, side);
    }

    /** Gives the vertices of a component their nodes, in an order in which successors tend to come first. */
    private int[] number(Components components, int component) {
        int[] members = new int[components.size(component)];
        Arrays.setAll(members, i -> components.member(component, i));
        if (side == 0
                || passage.kind() == Passage.Kind.DISCOUNTED
                || (spread == 0 && guarantor() == passage.seeker())) {
            Plateaus.numberEach(members, nodeOf);
            return members;
        }
        return Plateaus.merge(passage, members, nodeOf, allowed, values, spread);
    }

    private void solveBlock(int[] members) {
        Block block = new Block(arena, members, nodeOf, allowed);
        for (int vertex : members) {
            int node = nodeOf[vertex];
            block.maximises.set(node, maximises(vertex));
            block.leads.set(node, side == 0 && arena.owns(passage.seeker(), vertex));
            if (block.firstChoice[node] == block.firstChoice[node + 1]) {
                throw new GaveUp("rounding led to moves that stall");
            }
        }
        Equations equations = equations(block);
        int[] policy = solve(equations, members);
        for (int vertex : members) {
            settle(vertex, numbers.cells[equations.value + nodeOf[vertex]]);
            if (side == 0) {
                moves[vertex] = block.origin[policy[nodeOf[vertex]]];
            }
            nodeOf[vertex] = -1;
        }
        for (int i = 0; i < block.origin.length && side != 0; i++) {
            int vertex = passage.graph().vertexOf(block.origin[i]);
            boolean clamped = side < 0 ? values[vertex] == 0 && !signed.get(vertex) : isCertain(vertex);
            if (!clamped && side * (roundedWorth(block.origin[i]) - values[vertex]) > 0) {
                throw new GaveUp("floating point is too coarse for these equations");
            }
        }
    }

    private boolean isCertain(int vertex) {
        return passage.kind() == Passage.Kind.PROBABILITY && values[vertex] == 1;
    }

    private Equations equations(Block block) {
        Equations equations = new Equations(block, numbers);
        double[] cells = numbers.cells;
        for (int i = 0; i < block.origin.length; i++) {
            int choice = block.origin[i];
            int entry = block.firstEntry[i];
            double exit = lostByDiscount;
            double constant = passage.weights().approximate(choice);
            double magnitude = Math.abs(constant);
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                double probability = rounding.probability(outcome);
                double term = probability * values[arena.target(outcome)];
                magnitude += Math.abs(term);
                if (nodeOf[arena.target(outcome)] >= 0) {
                    cells[equations.probability + entry++] = probability;
                } else {
                    exit += probability;
                    constant += term;
                }
            }
            cells[equations.exit + i] = exit;
            cells[equations.constant + i] = constant + side * (slack * magnitude + Numbers.Floats.TINY);
        }
        return equations;
    }

    /**
     * Elimination is quick on sparse equations however slowly they mix, and iteration on dense ones that mix quickly. So
     * they take turns, with growing allowances.
     */
    private int[] solve(Equations equations, int[] members) {
        Block block = equations.block;
        boolean iterating = attempt.algorithm() == Algorithm.VALUE_ITERATION;
        // An exact attempt only wants a good place to start.
        long mostWork = attempt.isExact() ? 0 : MAX_WORK;
        long sweepsTried = 0;
        for (long work = 40L * block.size() + 100_000; ; work *= 8) {
            int[] policy = block.policy(passage.graph(), moves);
            if (!iterating && eliminate(equations, policy, work)) {
                return policy;
            }
            policy = block.policy(passage.graph(), moves);
            long sweeps = Math.min((iterating ? mostWork + work : 32 * work) / block.size(), MAX_SWEEPS);
            // Iteration starts afresh, so it would fail again with the same number of sweeps.
            if (sweeps > sweepsTried && iterate(equations, policy, members, sweeps)) {
                return policy;
            }
            sweepsTried = sweeps;
            if (iterating || work > mostWork) {
                throw new GaveUp("value iteration does not converge");
            }
        }
    }

    private boolean eliminate(Equations equations, int[] policy, long work) {
        try {
            ValueIteration iteration = new ValueIteration(equations, numbers, attempt.budget());
            equations.solve(
                    policy,
                    work,
                    100L + equations.block.nodes,
                    leader -> iteration.run(policy, !leader, numbers.tolerance, LOOK_AHEAD),
                    attempt.budget());
            return true;
        } catch (Equations.Stalling e) {
            if (side != 0) {
                // Iteration would only collect the bonus, sweep after sweep.
                throw new GaveUp("the bonus can be collected for ever");
            }
            return false;
        } catch (GaveUp e) {
            return false;
        }
    }

    private boolean iterate(Equations equations, int[] policy, int[] members, long sweeps) {
        boolean fromAbove = passage.seeker() != passage.maximiser() && passage.kind() == Passage.Kind.PROBABILITY;
        for (int vertex : members) {
            numbers.cells[equations.value + nodeOf[vertex]] = side == 0 && fromAbove ? 1 : values[vertex];
        }
        ValueIteration iteration = new ValueIteration(equations, numbers, attempt.budget());
        // No cost is known to be too high beforehand, but that of the seeker's first moves is high enough.
        boolean started = side != 0
                || passage.kind() != Passage.Kind.COST
                || iteration.run(policy, true, numbers.tolerance / 64, sweeps);
        return started && iteration.run(policy, false, numbers.tolerance, sweeps);
    }
}
