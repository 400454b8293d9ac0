package agon.solver.payoff.internal;

import agon.solver.core.internal.IntList;
import agon.solver.core.internal.IntegerArray;
import agon.solver.core.internal.Predecessors;
import java.util.Arrays;

/**
 * Strategy improvement for energy games, seen as potential reduction (chapter 5), with the best combination of Max's
 * improving edges in each round. A round finds the vertices that must rise, and raises them all by the value of a
 * shortest-path game whose lengths are the needs. It costs only as much as the edges at those vertices, and the number
 * of rounds is bounded by the graph alone.
 */
public final class PotentialReduction {
    private static final int OUTSIDE = Integer.MAX_VALUE;

    private final Credits credits;
    private final WeightedGame game;
    private final IntegerArray need;
    private final Dijkstra dijkstra;
    /** The place of a vertex among those that rise in this round. */
    private final int[] place;
    /** At a vertex outside, how many edges of need 0 lead to a rising vertex. */
    private final int[] pulled;

    private final boolean[] usable;

    private PotentialReduction(Credits credits) {
        this.credits = credits;
        game = credits.game();
        need = credits.needs();
        usable = new boolean[game.edgeCount()];
        dijkstra = new Dijkstra(game, need, usable, credits.budget());
        place = new int[game.vertexCount()];
        pulled = new int[game.vertexCount()];
        Arrays.fill(place, OUTSIDE);
    }

    public static void raise(Credits credits) {
        PotentialReduction reduction = new PotentialReduction(credits);
        for (IntList rising = credits.takeIncorrect(); !rising.isEmpty(); rising = credits.takeIncorrect()) {
            reduction.addPulledVertices(rising);
            reduction.round(rising);
        }
    }

    /** Adds the vertices that become incorrect as soon as those before them rise at all. */
    private void addPulledVertices(IntList rising) {
        Predecessors predecessors = game.predecessors();
        IntList touched = new IntList();
        for (int i = 0; i < rising.size(); i++) {
            place[rising.get(i)] = i;
        }
        for (int next = 0; next < rising.size(); next++) {
            int vertex = rising.get(next);
            credits.budget().tick();
            for (int i = predecessors.first(vertex), end = predecessors.end(vertex); i < end; i++) {
                int source = predecessors.source(i);
                if (need.signum(predecessors.edge(i)) == 0 && place[source] == OUTSIDE && credits.isFinite(source)) {
                    touched.add(source);
                    if (++pulled[source] == credits.tolerance(source)) {
                        place[source] = rising.size();
                        rising.add(source);
                    }
                }
            }
        }
        while (!touched.isEmpty()) {
            pulled[touched.removeLast()] = 0;
        }
    }

    private void round(IntList rising) {
        sort(rising);
        for (int i = 0; i < rising.size(); i++) {
            int vertex = rising.get(i);
            for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                usable[edge] = isUsable(vertex, edge);
            }
            dijkstra.open(vertex);
        }
        dijkstra.run();
        IntList won = new IntList();
        for (int i = 0; i < rising.size(); i++) {
            int vertex = rising.get(i);
            place[vertex] = OUTSIDE;
            if (dijkstra.isFinite(vertex)) {
                credits.raise(vertex, dijkstra.distances(), vertex, dijkstra.move(vertex));
            } else {
                credits.setMove(vertex, dijkstra.move(vertex));
                won.add(vertex);
            }
        }
        dijkstra.clear();
        credits.makeInfinite(won);
    }

    /** A large set is quicker to work on in the order in which its vertices and edges lie in memory. */
    private void sort(IntList rising) {
        if (rising.size() > place.length / 64) {
            rising.clear();
            for (int vertex = 0; vertex < place.length; vertex++) {
                if (place[vertex] != OUTSIDE) {
                    rising.add(vertex);
                }
            }
        }
    }

    /** Edges of need 0 only lead to earlier places, so every cycle loses energy, and staying for ever wins for Max. */
    private boolean isUsable(int vertex, int edge) {
        int sign = need.signum(edge);
        return !credits.isLost(edge) && (sign > 0 || (sign == 0 && place[game.target(edge)] < place[vertex]));
    }
}
