package agon.solver.payoff;

import agon.solver.core.Arena;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Values by brute force, from the definitions alone: every pair of positional strategies is played out. */
final class PayoffOracle {
    private PayoffOracle() {}

    static List<Value> values(PayoffGame game) {
        List<Value> best = Collections.nCopies(game.arena().vertexCount(), Value.MINUS_INFINITY);
        for (int[] moves : strategies(game, true)) {
            best = better(best, guarantee(game, true, moves), true);
        }
        return best;
    }

    /** What a positional strategy of the maximiser, or the minimiser, gets against the best reply. */
    static List<Value> guarantee(PayoffGame game, boolean ofMax, int[] moves) {
        if (ofMax && game.payoff().kind() == Payoff.Kind.SHORTEST_PATH) {
            return shortestPaths(game, moves);
        }
        int n = game.arena().vertexCount();
        List<Value> worst = Collections.nCopies(n, ofMax ? Value.INFINITY : Value.MINUS_INFINITY);
        for (int[] reply : strategies(game, !ofMax)) {
            List<Value> outcomes = new ArrayList<>();
            for (int start = 0; start < n; start++) {
                outcomes.add(play(game, start, v -> isMax(game, v) == ofMax ? moves[v] : reply[v]));
            }
            worst = better(worst, outcomes, !ofMax);
        }
        return worst;
    }

    static boolean isMax(PayoffGame game, int vertex) {
        return game.arena().owner(vertex) == game.payoff().maximiser();
    }

    static List<int[]> strategies(PayoffGame game, boolean ofMax) {
        Arena arena = game.arena();
        int[] none = new int[arena.vertexCount()];
        Arrays.fill(none, Strategy.ANY_EDGE);
        List<int[]> all = List.of(none);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (isMax(game, vertex) == ofMax) {
                List<int[]> longer = new ArrayList<>();
                for (int[] moves : all) {
                    for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                        int[] copy = moves.clone();
                        copy[vertex] = edge;
                        longer.add(copy);
                    }
                }
                all = longer;
            }
        }
        return all;
    }

    private static List<Value> better(List<Value> one, List<Value> other, boolean larger) {
        List<Value> best = new ArrayList<>();
        for (int i = 0; i < one.size(); i++) {
            best.add((one.get(i).compareTo(other.get(i)) > 0) == larger ? one.get(i) : other.get(i));
        }
        return best;
    }

    private static Value play(PayoffGame game, int start, IntUnaryOperator moves) {
        List<Integer> visited = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        int vertex = start;
        while (!visited.contains(vertex)) {
            int edge = moves.applyAsInt(vertex);
            if (game.isTargetVertex(vertex)) {
                return Value.of(sum(weights));
            }
            visited.add(vertex);
            weights.add(game.weight(edge));
            if (game.isTargetEdge(edge)) {
                return Value.of(sum(weights));
            }
            vertex = game.arena().target(edge);
        }
        return ofLasso(game.payoff(), weights, visited.indexOf(vertex));
    }

    /** The payoff of the weights, of which those from {@code loop} on repeat for ever. */
    private static Value ofLasso(Payoff payoff, List<Rational> weights, int loop) {
        List<Rational> cycle = weights.subList(loop, weights.size());
        List<Rational> sums = new ArrayList<>(List.of(Rational.ZERO));
        weights.forEach(weight -> sums.add(sums.get(sums.size() - 1).add(weight)));
        int drift = sum(cycle).signum();
        return switch (payoff.kind()) {
            case HIGHEST -> Value.of(Collections.max(weights));
            case LOWEST -> Value.of(Collections.min(weights));
            case LIMSUP -> Value.of(Collections.max(cycle));
            case LIMINF -> Value.of(Collections.min(cycle));
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP -> Value.of(sum(cycle).divide(Rational.of(cycle.size())));
            case TOTAL_PAYOFF ->
                drift == 0
                        ? Value.of(Collections.max(sums.subList(loop, sums.size())))
                        : drift > 0 ? Value.INFINITY : Value.MINUS_INFINITY;
            case ENERGY ->
                drift < 0 ? Value.INFINITY : Value.of(Collections.min(sums).negate());
            case DISCOUNTED_SUM -> Value.of(discounted(weights, loop, payoff.discount()));
            case DISCOUNTED ->
                Value.of(discounted(weights, loop, payoff.discount())
                        .multiply(Rational.ONE.subtract(payoff.discount())));
            case SHORTEST_PATH -> Value.INFINITY;
        };
    }

    private static Rational discounted(List<Rational> weights, int loop, Rational discount) {
        Rational lap = Rational.ONE;
        for (int i = loop; i < weights.size(); i++) {
            lap = lap.multiply(discount);
        }
        Rational total = Rational.ZERO;
        Rational power = Rational.ONE;
        for (int i = 0; i < weights.size(); i++) {
            Rational term = power.multiply(weights.get(i));
            total = total.add(i < loop ? term : term.divide(Rational.ONE.subtract(lap)));
            power = power.multiply(discount);
        }
        return total;
    }

    private static Rational sum(List<Rational> terms) {
        return terms.stream().reduce(Rational.ZERO, Rational::add);
    }

    /** The minimiser's best reply need not be positional, so Bellman and Ford's method finds it. */
    private static List<Value> shortestPaths(PayoffGame game, int[] moves) {
        Arena arena = game.arena();
        int n = arena.vertexCount();
        Value[] cost = new Value[n];
        Arrays.setAll(cost, vertex -> game.isTargetVertex(vertex) ? Value.of(0) : Value.INFINITY);
        for (int round = 0; round <= 3 * n; round++) {
            for (int edge = 0; edge < arena.edgeCount(); edge++) {
                int from = arena.source(edge);
                Value rest = game.isTargetEdge(edge) ? Value.of(0) : cost[arena.target(edge)];
                boolean allowed = !game.isTargetVertex(from) && (!isMax(game, from) || moves[from] == edge);
                if (allowed && rest.add(game.weight(edge)).compareTo(cost[from]) < 0) {
                    cost[from] = round > n ? Value.MINUS_INFINITY : rest.add(game.weight(edge));
                }
            }
        }
        return List.of(cost);
    }
}
