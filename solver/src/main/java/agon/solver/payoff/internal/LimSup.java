package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntegerArray;

/**
 * The highest weight that recurs (chapter 5). Whether it reaches a given weight is a Büchi game, whose two regions are
 * subgames with the same values as before. So bisection needs log k rounds for k weights, where the book has k.
 */
public final class LimSup {
    private final WeightRanks ranks;
    private final Budget budget;
    private final int[] rank;
    private final int[] moves;

    private LimSup(WeightedGame game, Budget budget) {
        this.budget = budget;
        ranks = new WeightRanks(game, budget);
        rank = new int[game.vertexCount()];
        moves = game.firstMoves();
    }

    public static Optimum solve(WeightedGame game, Budget budget) {
        LimSup solver = new LimSup(game, budget);
        solver.split(Subgame.whole(game), 0, solver.ranks.count() - 1);
        return new Optimum(vertex -> solver.ranks.weight(solver.rank[vertex]), solver.moves);
    }

    /** The values of the part lie between these ranks. A player's move is that of the last Büchi game won there. */
    private void split(Subgame part, int lowest, int highest) {
        if (part.size() == 0 || lowest == highest) {
            return;
        }
        int middle = (lowest + highest + 1) >>> 1;
        Credits credits = buchi(part, middle);
        for (int vertex = 0; vertex < part.size(); vertex++) {
            boolean maxWins = credits.isFinite(vertex);
            if (maxWins) {
                rank[part.wholeVertex(vertex)] = middle;
            }
            if (maxWins == part.game().isMax(vertex)) {
                moves[part.wholeVertex(vertex)] = part.wholeEdge(credits.move(vertex));
            }
        }
        split(part.restrict(vertex -> !credits.isFinite(vertex)), lowest, middle - 1);
        split(part.restrict(credits::isFinite), middle, highest);
    }

    /** As an energy game in which Max keeps the level, and a simple cycle gains exactly if it has a heavy edge. */
    private Credits buchi(Subgame part, int heavy) {
        IntegerArray weights = new IntegerArray(part.game().edgeCount());
        for (int edge = 0; edge < weights.length(); edge++) {
            weights.set(edge, ranks.of(part.wholeEdge(edge)) >= heavy ? part.size() : -1);
        }
        return Credits.least(part.game().swapped().withWeights(weights), PotentialReduction::raise, budget);
    }
}
