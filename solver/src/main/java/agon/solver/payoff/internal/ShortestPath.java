package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntegerArray;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Shortest-path games with any weights (chapter 5), whose target is the last vertex. A first strategy for Min comes
 * from Dijkstra's algorithm with negative weights read as 0; it is optimal if there are none. What it guarantees is then
 * lowered to the greatest fixed point. Negated, these costs are the credits of an energy game with the players swapped,
 * and an infinite credit is the value minus infinity.
 */
public final class ShortestPath {
    private final WeightedGame whole;
    private final Budget budget;
    private final Dijkstra first;
    /** Where Min can reach the target. */
    private final Subgame part;

    private final WeightedGame game;
    private final Optimum optimum;
    private final Optional<Optimum> finishing;

    public ShortestPath(WeightedGame whole, Consumer<Credits> method, Budget budget) {
        this.whole = whole;
        this.budget = budget;
        first = withoutNegativeWeights(whole, budget);
        part = Subgame.whole(whole).restrict(first::isFinite);
        game = part.game();
        int[] finish =
                part.moves(vertex -> vertex == whole.vertexCount() - 1 ? whole.firstEdge(vertex) : first.move(vertex));
        Credits credits = Credits.leastAbove(game.swapped(), negatedCosts(finish), method, budget);

        preferOptimalEdges(credits, finish);
        IntegerArray sure = negatedCosts(finish);
        boolean positional = true;
        int[] moves = new int[part.size()];
        for (int vertex = 0; vertex < moves.length; vertex++) {
            boolean finished = credits.isFinite(vertex) && sure.compare(vertex, credits.amounts(), vertex) == 0;
            moves[vertex] = finished && !game.isMax(vertex) ? finish[vertex] : credits.move(vertex);
            positional &= finished;
        }
        optimum = onWhole(credits.amounts(), credits::isFinite, vertex -> moves[vertex]);
        finishing = positional ? Optional.empty() : Optional.of(onWhole(sure, vertex -> true, v -> finish[v]));
    }

    /** Min's moves are optimal if there is no {@link #finishing}, and otherwise lower the sum. */
    public Optimum optimum() {
        return optimum;
    }

    /** Min's moves to the target with what they guarantee, if that is somewhere more than the value. */
    public Optional<Optimum> finishing() {
        return finishing;
    }

    private static Dijkstra withoutNegativeWeights(WeightedGame game, Budget budget) {
        IntegerArray lengths = new IntegerArray(game.edgeCount());
        boolean[] usable = new boolean[game.edgeCount()];
        for (int edge = 0; edge < usable.length; edge++) {
            usable[edge] = true;
            if (game.weights().signum(edge) > 0) {
                lengths.set(edge, game.weights(), edge);
            }
        }
        Dijkstra dijkstra = new Dijkstra(game, lengths, usable, budget);
        for (int vertex = 0; vertex < game.vertexCount() - 1; vertex++) {
            dijkstra.open(vertex);
        }
        dijkstra.run();
        return dijkstra;
    }

    /** Minus the heaviest path to the target that Min's moves allow. They allow no cycle. */
    private IntegerArray negatedCosts(int[] moves) {
        boolean[] allowed = allowedEdges((vertex, edge) -> edge == moves[vertex]);
        Attraction order = towardsTarget(allowed);
        IntegerArray negated = new IntegerArray(part.size());
        IntegerArray candidate = new IntegerArray(1);
        for (int i = 1; i < part.size(); i++) {
            int vertex = order.members().get(i);
            boolean unset = true;
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                candidate.setDifference(0, negated, game.target(edge), game.weights(), edge);
                if (allowed[edge] && (unset || candidate.compare(0, negated, vertex) < 0)) {
                    negated.set(vertex, candidate, 0);
                    unset = false;
                }
            }
        }
        return negated;
    }

    /** Where edges that keep the value lead to the target whatever Max does, Min needs no counter. */
    private void preferOptimalEdges(Credits credits, int[] finish) {
        Attraction optimal = towardsTarget(allowedEdges((vertex, edge) ->
                credits.isFinite(vertex) ? credits.needs().signum(edge) == 0 : !credits.isFinite(game.target(edge))));
        for (int i = 0; i < optimal.members().size(); i++) {
            int vertex = optimal.members().get(i);
            finish[vertex] = optimal.move(vertex);
        }
    }

    private interface Choice {
        boolean allows(int vertex, int edge);
    }

    private boolean[] allowedEdges(Choice ofMin) {
        boolean[] allowed = new boolean[game.edgeCount()];
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                allowed[edge] = game.isMax(vertex) || ofMin.allows(vertex, edge);
            }
        }
        return allowed;
    }

    private Attraction towardsTarget(boolean[] allowed) {
        Attraction attraction = new Attraction(game.swapped(), edge -> allowed[edge], budget);
        attraction.addVertex(part.size() - 1);
        attraction.grow();
        return attraction;
    }

    private Optimum onWhole(IntegerArray negatedCosts, IntPredicate isFinite, IntUnaryOperator move) {
        int[] infinities = new int[whole.vertexCount()];
        IntegerArray costs = new IntegerArray(whole.vertexCount());
        int[] moves = new int[whole.vertexCount()];
        Arrays.fill(infinities, 1);
        Arrays.setAll(moves, first::move);
        for (int vertex = 0; vertex < part.size(); vertex++) {
            int original = part.wholeVertex(vertex);
            infinities[original] = isFinite.test(vertex) ? 0 : -1;
            costs.setNegation(original, negatedCosts, vertex);
            moves[original] = part.wholeEdge(move.applyAsInt(vertex));
        }
        return Optimum.ofIntegers(costs, infinities, moves);
    }
}
