package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntegerArray;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Exact mean-payoff values through energy games, solved by value iteration (chapter 5). Two energy games split the
 * vertices into those below, at and above a threshold. The outer two are subgames with the same values as before.
 */
public final class MeanPayoffBisection {
    private MeanPayoffBisection() {}

    /** The values of the part lie strictly between the bounds. */
    private record Task(Subgame part, Rational above, Rational below) {}

    public static Optimum solve(WeightedGame game, Budget budget) {
        Value[] values = new Value[game.vertexCount()];
        int[] moves = new int[game.vertexCount()];
        BigInteger heaviest = BigInteger.ZERO;
        for (int edge = 0; edge < game.edgeCount(); edge++) {
            heaviest = heaviest.max(game.weights().get(edge).abs());
        }
        Rational bound = Rational.of(heaviest.add(BigInteger.ONE));
        Deque<Task> tasks = new ArrayDeque<>();
        tasks.push(new Task(Subgame.whole(game), bound.negate(), bound));
        while (!tasks.isEmpty()) {
            Task task = tasks.pop();
            Subgame part = task.part();
            if (part.size() == 0) {
                continue;
            }
            Rational threshold = threshold(task);
            WeightedGame shifted = shifted(part.game(), threshold);
            // The player who keeps the level is Min in an energy game, hence the swap.
            Credits atLeast = Credits.least(shifted.swapped(), Lifting::raise, budget);
            Credits atMost = Credits.least(shifted.dual().swapped(), Lifting::raise, budget);
            Value value = Value.of(threshold);
            for (int vertex = 0; vertex < part.size(); vertex++) {
                if (atLeast.isFinite(vertex) && atMost.isFinite(vertex)) {
                    values[part.wholeVertex(vertex)] = value;
                    moves[part.wholeVertex(vertex)] =
                            part.wholeEdge((shifted.isMax(vertex) ? atLeast : atMost).move(vertex));
                }
            }
            tasks.push(new Task(part.restrict(vertex -> !atLeast.isFinite(vertex)), task.above(), threshold));
            tasks.push(new Task(part.restrict(vertex -> !atMost.isFinite(vertex)), threshold, task.below()));
        }
        return new Optimum(vertex -> values[vertex], moves);
    }

    /** Near the middle, unless no value can be there: the denominator of a value is the length of a simple cycle. */
    private static Rational threshold(Task task) {
        Rational quarter = task.below().subtract(task.above()).divide(Rational.of(4));
        Rational middle =
                simplestBetween(task.above().add(quarter), task.below().subtract(quarter));
        return middle.denominator().compareTo(BigInteger.valueOf(task.part().size())) <= 0
                ? middle
                : simplestBetween(task.above(), task.below());
    }

    /** A fraction of least denominator strictly between the two, by continued fractions. */
    private static Rational simplestBetween(Rational low, Rational high) {
        Rational whole = Rational.of(low.floor());
        if (whole.add(Rational.ONE).compareTo(high) < 0) {
            return whole.add(Rational.ONE);
        }
        Rational least = Rational.ONE.divide(high.subtract(whole));
        Rational inverse = low.isInteger()
                ? Rational.of(least.floor()).add(Rational.ONE)
                : simplestBetween(least, Rational.ONE.divide(low.subtract(whole)));
        return whole.add(Rational.ONE.divide(inverse));
    }

    /** For the threshold p/q, each weight w becomes q·w − p. */
    private static WeightedGame shifted(WeightedGame game, Rational threshold) {
        IntegerArray fraction = new IntegerArray(2);
        fraction.set(0, threshold.numerator());
        fraction.set(1, threshold.denominator());
        IntegerArray weights = new IntegerArray(game.edgeCount());
        for (int edge = 0; edge < game.edgeCount(); edge++) {
            weights.setProduct(edge, fraction, 1, game.weights(), edge);
            weights.subtract(edge, fraction, 0);
        }
        return game.withWeights(weights);
    }
}
