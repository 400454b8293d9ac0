package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.IntegerArray;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Exact mean-payoff values by strategy improvement on gains and biases, after Howard, and Cochet-Terrasson and Gaubert.
 * Under fixed moves, the gain of a vertex is the mean of the cycle that it leads to, and its bias is the sum of weight
 * minus gain on the way there. Gains are compared first. With a gain p/q in lowest terms, the bias is stored times q.
 *
 * <p>A cycle fixes its biases only up to a constant. A cycle whose gain has survived Max's last switch keeps the biases
 * that it had then: without this rule, ties could make the algorithm run for ever.
 */
public final class MeanPayoff implements Valuation {
    private final WeightedGame game;
    private final IntegerArray weights;
    private final Budget budget;
    private final Lassos lassos;
    private final int[] moves;
    private final IntegerArray scratch = new IntegerArray(2);

    /** The distinct gains, ascending. */
    private Rational[] gains = new Rational[0];

    private IntegerArray numerators = new IntegerArray(0);
    private IntegerArray denominators = new IntegerArray(0);
    /** By vertex, an index into the gains. */
    private final int[] gain;

    private final IntegerArray bias;

    private Rational[] keptGains = new Rational[0];
    private int[] keptGain = new int[0];
    private IntegerArray keptBias = new IntegerArray(0);

    MeanPayoff(WeightedGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        weights = game.weights();
        lassos = new Lassos(game, budget);
        gain = new int[game.vertexCount()];
        bias = new IntegerArray(game.vertexCount());
        moves = Lookahead.moves(game, 1, budget);
        new StrategyImprovement(game, this, moves, budget).run(Long.MAX_VALUE);
    }

    public static Optimum solve(WeightedGame game, Budget budget) {
        MeanPayoff solved = new MeanPayoff(game, budget);
        Value[] values = Arrays.stream(solved.gains).map(Value::of).toArray(Value[]::new);
        int[] index = solved.gain;
        return new Optimum(vertex -> values[index[vertex]], solved.moves);
    }

    int sign(int vertex) {
        return numerators.signum(gain[vertex]);
    }

    int move(int vertex) {
        return moves[vertex];
    }

    /** Where the gain is 0, each is the best that the owner can make of a weight plus the bias of its target. */
    IntegerArray biases() {
        return bias;
    }

    @Override
    public void evaluate(int[] current) {
        lassos.follow(current);
        evaluateCycles(current);
        for (int i = 0; i < lassos.followerCount(); i++) {
            int vertex = lassos.follower(i);
            int next = lassos.next(vertex);
            int index = gain[next];
            gain[vertex] = index;
            scratch.setProduct(0, denominators, index, weights, current[vertex]);
            scratch.subtract(0, numerators, index);
            bias.setSum(vertex, scratch, 0, bias, next);
        }
    }

    private void evaluateCycles(int[] current) {
        IntList roots = lassos.roots();
        Cycle[] cycles = new Cycle[roots.size()];
        for (int i = 0; i < cycles.length; i++) {
            int root = roots.get(i);
            int length = 1;
            scratch.set(0, weights, current[root]);
            for (int vertex = lassos.next(root); vertex != root; vertex = lassos.next(vertex)) {
                scratch.add(0, weights, current[vertex]);
                length++;
            }
            budget.tick(length);
            cycles[i] = new Cycle(root, Rational.of(scratch.get(0), BigInteger.valueOf(length)));
        }
        Arrays.sort(cycles, Comparator.comparing(Cycle::mean));
        gains = new Rational[cycles.length];
        numerators = new IntegerArray(cycles.length);
        denominators = new IntegerArray(cycles.length);
        int last = -1;
        for (Cycle cycle : cycles) {
            if (last < 0 || !cycle.mean().equals(gains[last])) {
                gains[++last] = cycle.mean();
                numerators.set(last, cycle.mean().numerator());
                denominators.set(last, cycle.mean().denominator());
            }
            gain[cycle.root()] = last;
            if (keptGains.length > 0 && keptGains[keptGain[cycle.root()]].equals(cycle.mean())) {
                bias.set(cycle.root(), keptBias, cycle.root());
            } else {
                bias.set(cycle.root(), 0);
            }
        }
        gains = Arrays.copyOf(gains, last + 1);
    }

    @Override
    public int compareEdges(int edge, int other) {
        int target = game.target(edge);
        int otherTarget = game.target(other);
        if (gain[target] != gain[otherTarget]) {
            return Integer.compare(gain[target], gain[otherTarget]);
        }
        scratch.setDifference(0, weights, edge, weights, other);
        scratch.setProduct(0, scratch, 0, denominators, gain[target]);
        scratch.setDifference(1, bias, otherTarget, bias, target);
        return scratch.compare(0, scratch, 1);
    }

    @Override
    public boolean adoptIf(int sign, int vertex, int edge) {
        int target = game.target(edge);
        int index = gain[target];
        scratch.setProduct(0, denominators, index, weights, edge);
        scratch.subtract(0, numerators, index);
        scratch.add(0, bias, target);
        int order = index != gain[vertex] ? Integer.compare(index, gain[vertex]) : scratch.compare(0, bias, vertex);
        if (sign * order <= 0) {
            return false;
        }
        gain[vertex] = index;
        bias.set(vertex, scratch, 0);
        return true;
    }

    @Override
    public void maxHasSwitched() {
        keptGains = gains;
        keptGain = gain.clone();
        keptBias = bias.copy();
    }

    private record Cycle(int root, Rational mean) {}
}
