package agon.solver.payoff.internal;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.IntegerArray;
import java.util.BitSet;

/** Value iteration for energy games (chapter 5): lifts one incorrect vertex at a time. O(nmW). */
public final class Lifting {
    private Lifting() {}

    public static void raise(Credits credits) {
        IntegerArray ceiling = ceiling(credits);
        IntegerArray step = new IntegerArray(1);
        for (IntList batch = credits.takeIncorrect(); !batch.isEmpty(); batch = credits.takeIncorrect()) {
            for (int i = 0; i < batch.size(); i++) {
                int vertex = batch.get(i);
                if (credits.isIncorrect(vertex)) {
                    int edge = credits.bestEdge(vertex);
                    step.set(0, credits.needs(), edge);
                    credits.raise(vertex, step, 0, edge);
                    if (credits.amounts().compare(vertex, ceiling, 0) > 0) {
                        credits.makeInfinite(reachable(credits, vertex));
                    }
                }
            }
        }
    }

    /** The most that a simple path to a vertex that was never raised can ask for. */
    private static IntegerArray ceiling(Credits credits) {
        WeightedGame game = credits.game();
        IntegerArray ceiling = new IntegerArray(1);
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            if (credits.amounts().compare(vertex, ceiling, 0) > 0) {
                ceiling.set(0, credits.amounts(), vertex);
            }
        }
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            int lightest = game.firstEdge(vertex);
            for (int edge = lightest; edge < game.endEdge(vertex); edge++) {
                lightest = game.weights().compare(edge, game.weights(), lightest) < 0 ? edge : lightest;
            }
            if (game.weights().signum(lightest) < 0) {
                ceiling.subtract(0, game.weights(), lightest);
            }
        }
        return ceiling;
    }

    /**
     * From above the ceiling, Max's moves let Min reach raised vertices only, so they win from all of those. Lifting
     * each to infinity by itself would give the same credits, but not a strategy.
     */
    private static IntList reachable(Credits credits, int start) {
        WeightedGame game = credits.game();
        IntList reached = new IntList();
        BitSet seen = new BitSet();
        reached.add(start);
        seen.set(start);
        for (int i = 0; i < reached.size(); i++) {
            int vertex = reached.get(i);
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                boolean allowed = !game.isMax(vertex) || edge == credits.move(vertex);
                if (allowed && !credits.isLost(edge) && !seen.get(game.target(edge))) {
                    seen.set(game.target(edge));
                    reached.add(game.target(edge));
                }
            }
        }
        return reached;
    }
}
