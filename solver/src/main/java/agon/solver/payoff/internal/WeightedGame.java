package agon.solver.payoff.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntegerArray;
import agon.solver.core.internal.Predecessors;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A game as chapter 5 has it: the players are Max and Min, and the weights are integers on the edges. */
public final class WeightedGame implements Graph {
    private final int[] firstEdge;
    private final int[] target;
    private final boolean[] isMax;
    private final IntegerArray weights;
    private final Predecessors predecessors;

    WeightedGame(int[] firstEdge, int[] target, boolean[] isMax, IntegerArray weights) {
        this.firstEdge = firstEdge;
        this.target = target;
        this.isMax = isMax;
        this.weights = weights;
        predecessors = new Predecessors(Graph.of(firstEdge, target));
    }

    private WeightedGame(WeightedGame graph, boolean[] isMax, IntegerArray weights) {
        firstEdge = graph.firstEdge;
        target = graph.target;
        predecessors = graph.predecessors;
        this.isMax = isMax;
        this.weights = weights;
    }

    /** The largest rational of which every weight is a multiple. In this unit, scaling the weights changes nothing. */
    public static Rational unit(PayoffGame game, Budget budget) {
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Label label : game.arena().labels()) {
            budget.tick(denominator.bitLength());
            Rational weight = game.payoff().weight(label);
            if (!numerator.equals(BigInteger.ONE)) {
                numerator = numerator.gcd(weight.numerator());
            }
            if (!weight.isInteger()) {
                denominator = denominator
                        .divide(denominator.gcd(weight.denominator()))
                        .multiply(weight.denominator());
            }
        }
        return numerator.signum() == 0 ? Rational.ONE : Rational.of(numerator, denominator);
    }

    /**
     * The game with its weights counted in the unit, and the arena's numbers for vertices and edges. For a shortest
     * path there is one more vertex, the last, with a loop of weight 0: the sum is complete when the play gets there.
     */
    public static WeightedGame of(PayoffGame game, Rational unit, Budget budget) {
        Arena arena = game.arena();
        IntegerArray byLabel = new IntegerArray(arena.labels().size());
        for (int id = 0; id < byLabel.length(); id++) {
            budget.tick(unit.denominator().bitLength());
            Rational weight = game.payoff().weight(arena.labels().get(id));
            byLabel.set(
                    id,
                    weight.numerator()
                            .divide(unit.numerator())
                            .multiply(unit.denominator().divide(weight.denominator())));
        }
        int sinks = game.payoff().kind() == Payoff.Kind.SHORTEST_PATH ? 1 : 0;
        int sink = arena.vertexCount();
        int[] firstEdge = new int[sink + sinks + 1];
        int[] target = new int[arena.edgeCount() + sinks];
        boolean[] isMax = new boolean[sink + sinks];
        IntegerArray weights = new IntegerArray(target.length);
        Arrays.fill(target, sink);
        firstEdge[sink + sinks] = target.length;
        for (int vertex = 0; vertex < sink; vertex++) {
            budget.tick();
            isMax[vertex] = arena.owner(vertex) == game.payoff().maximiser();
            firstEdge[vertex + 1] = arena.endEdge(vertex);
            if (!game.isTargetVertex(vertex)) {
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    weights.set(edge, byLabel, arena.labelId(edge));
                    target[edge] = sinks == 1 && game.isTargetEdge(edge) ? sink : arena.target(edge);
                }
            }
        }
        return new WeightedGame(firstEdge, target, isMax, weights);
    }

    @Override
    public int vertexCount() {
        return isMax.length;
    }

    @Override
    public int edgeCount() {
        return target.length;
    }

    @Override
    public int firstEdge(int vertex) {
        return firstEdge[vertex];
    }

    @Override
    public int endEdge(int vertex) {
        return firstEdge[vertex + 1];
    }

    @Override
    public int target(int edge) {
        return target[edge];
    }

    int degree(int vertex) {
        return firstEdge[vertex + 1] - firstEdge[vertex];
    }

    boolean isMax(int vertex) {
        return isMax[vertex];
    }

    IntegerArray weights() {
        return weights;
    }

    Predecessors predecessors() {
        return predecessors;
    }

    /** A new array with the first edge of every vertex. */
    int[] firstMoves() {
        return Arrays.copyOf(firstEdge, vertexCount());
    }

    WeightedGame withWeights(IntegerArray others) {
        return new WeightedGame(this, isMax, others);
    }

    WeightedGame withMaxAt(IntPredicate vertices) {
        boolean[] others = new boolean[isMax.length];
        for (int vertex = 0; vertex < others.length; vertex++) {
            others[vertex] = vertices.test(vertex);
        }
        return new WeightedGame(this, others, weights);
    }

    WeightedGame swapped() {
        return withMaxAt(vertex -> !isMax[vertex]);
    }

    /** The game as Min sees it: the players swapped and the weights negated. */
    public WeightedGame dual() {
        IntegerArray negated = new IntegerArray(target.length);
        for (int edge = 0; edge < target.length; edge++) {
            negated.setNegation(edge, weights, edge);
        }
        return swapped().withWeights(negated);
    }
}
