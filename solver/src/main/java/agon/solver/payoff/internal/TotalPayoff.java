package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntegerArray;
import java.util.Arrays;

/**
 * The lim sup of the partial sums (chapter 5, whose iteration computes the lim inf). It is infinite unless the mean
 * payoff is 0. On the rest, Min's strategy is improved from one that allows no positive cycle, after Gawlitza and Seidl.
 *
 * <p>An edge is tight if its weight plus the estimate of its target is the estimate of its source. Along tight edges,
 * the sum so far is the first estimate minus the present one. So the one-step equations are not enough: Max must also
 * be able to return to an estimate of at most 0 again and again.
 */
public final class TotalPayoff implements Valuation {
    private final WeightedGame game;
    private final Budget budget;
    private final IntegerArray estimate;
    /** How much an edge loses against the estimate of its source. Never negative for an edge that Min allows. */
    private final IntegerArray loss;

    private final boolean[] allowed;
    private final Dijkstra reply;
    private final IntegerArray scratch = new IntegerArray(2);

    private TotalPayoff(WeightedGame game, IntegerArray estimate, Budget budget) {
        this.game = game;
        this.estimate = estimate;
        this.budget = budget;
        loss = new IntegerArray(game.edgeCount());
        allowed = new boolean[game.edgeCount()];
        reply = new Dijkstra(game.withMaxAt(vertex -> false), loss, allowed, budget);
    }

    public static Optimum solve(WeightedGame game, Budget budget) {
        MeanPayoff mean = new MeanPayoff(game, budget);
        int[] signs = new int[game.vertexCount()];
        int[] moves = new int[game.vertexCount()];
        Arrays.setAll(signs, mean::sign);
        Arrays.setAll(moves, mean::move);
        IntegerArray values = mean.biases();

        Subgame level = Subgame.whole(game).restrict(vertex -> signs[vertex] == 0);
        IntegerArray estimate = new IntegerArray(level.size());
        int[] levelMoves = level.moves(mean::move);
        for (int vertex = 0; vertex < level.size(); vertex++) {
            estimate.set(vertex, values, level.wholeVertex(vertex));
        }
        new TotalPayoff(level.game(), estimate, budget).optimise(levelMoves);
        for (int vertex = 0; vertex < level.size(); vertex++) {
            values.set(level.wholeVertex(vertex), estimate, vertex);
            moves[level.wholeVertex(vertex)] = level.wholeEdge(levelMoves[vertex]);
        }
        return Optimum.ofIntegers(values, signs, moves);
    }

    private void optimise(int[] moves) {
        StrategyImprovement improvement = new StrategyImprovement(game, this, moves, budget);
        do {
            evaluate(moves);
        } while (improvement.improve(false, true) || avoidPeaks(moves));
    }

    /** Max's best reply: the heaviest path to a vertex on a cycle of weight 0, to which he then keeps returning. */
    @Override
    public void evaluate(int[] moves) {
        measureLosses();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                allowed[edge] = game.isMax(vertex) || edge == moves[vertex];
            }
        }
        Components tight = Components.of(game, edge -> allowed[edge] && loss.signum(edge) == 0, budget);
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            reply.open(vertex);
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                if (allowed[edge]
                        && loss.signum(edge) == 0
                        && tight.componentOf(vertex) == tight.componentOf(game.target(edge))) {
                    reply.allowStop(vertex, estimate, vertex);
                }
            }
        }
        reply.run();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            assert reply.isFinite(vertex) : "Max reaches a cycle of weight 0, as the mean payoff is 0";
            estimate.subtract(vertex, reply.distances(), vertex);
        }
        reply.clear();
        measureLosses();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            if (game.isMax(vertex)) {
                moves[vertex] = game.firstEdge(vertex);
                while (loss.signum(moves[vertex]) != 0) {
                    moves[vertex]++;
                }
            }
        }
    }

    /**
     * With no strictly better edge left, Min switches where tight edges let him keep the estimate positive for ever.
     * If there is no such place, the estimates are the values, and Max's attractor is his optimal strategy.
     */
    private boolean avoidPeaks(int[] moves) {
        Attraction peaks = new Attraction(game, edge -> loss.signum(edge) == 0, budget);
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            if (estimate.signum(vertex) <= 0) {
                peaks.addVertex(vertex);
            }
        }
        peaks.grow();
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            if (game.isMax(vertex) || !peaks.contains(vertex)) {
                moves[vertex] = peaks.move(vertex);
            }
        }
        return peaks.members().size() < game.vertexCount();
    }

    private void measureLosses() {
        budget.tick(game.edgeCount());
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                worth(0, edge);
                loss.setDifference(edge, estimate, vertex, scratch, 0);
            }
        }
    }

    @Override
    public int compareEdges(int edge, int other) {
        worth(0, edge);
        worth(1, other);
        return scratch.compare(0, scratch, 1);
    }

    @Override
    public boolean adoptIf(int sign, int vertex, int edge) {
        worth(0, edge);
        boolean adopted = sign * scratch.compare(0, estimate, vertex) > 0;
        if (adopted) {
            estimate.set(vertex, scratch, 0);
        }
        return adopted;
    }

    private void worth(int slot, int edge) {
        scratch.setSum(slot, game.weights(), edge, estimate, game.target(edge));
    }
}
