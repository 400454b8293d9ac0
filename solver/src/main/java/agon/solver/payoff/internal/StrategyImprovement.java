package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import java.util.Locale;

/**
 * Strategy improvement (chapters 1 and 5). A switch at once improves the estimate of its vertex, and the news spreads
 * backwards within the same round. The estimates remain bounds on the worth of the new strategy, so this is as sound as
 * switching on the old values, and a long path takes one round in place of one for each vertex.
 */
final class StrategyImprovement {
    /** How often a round may look at one vertex. Around an improving cycle the news would spread for ever. */
    private static final int LOOKS = 3;

    private final WeightedGame game;
    private final Valuation valuation;
    private final int[] moves;
    private final Budget budget;
    private final boolean[] due;
    private final byte[] looks;
    private final IntList behind = new IntList();
    private long rounds;

    /** Improves the moves in place. */
    StrategyImprovement(WeightedGame game, Valuation valuation, int[] moves, Budget budget) {
        this.game = game;
        this.valuation = valuation;
        this.moves = moves;
        this.budget = budget;
        due = new boolean[game.vertexCount()];
        looks = new byte[game.vertexCount()];
        budget.doing(() -> String.format(Locale.ROOT, "improving strategies: round %,d", rounds));
    }

    /** Improves Max's moves, each time against Min's best reply, until both are optimal or the rounds are used up. */
    void run(long mostRounds) {
        while (rounds < mostRounds) {
            valuation.evaluate(moves);
            if (!improve(false, false)) {
                if (!improve(true, true)) {
                    return;
                }
                valuation.maxHasSwitched();
            }
        }
    }

    /**
     * One round of switches for one player, on estimates that have just been evaluated.
     *
     * @param againstAll whether the opponent may take any edge, or keeps to his moves
     * @return whether there was a switch
     */
    boolean improve(boolean max, boolean againstAll) {
        int n = game.vertexCount();
        for (int vertex = 0; vertex < n; vertex++) {
            due[vertex] = game.isMax(vertex) == max && game.degree(vertex) > 1;
            looks[vertex] = 0;
        }
        Predecessors predecessors = game.predecessors();
        boolean forwards = rounds++ % 2 == 0;
        boolean switched = false;
        for (int step = 0; step < n; step++) {
            int front = forwards ? step : n - 1 - step;
            if (due[front]) {
                behind.add(front);
            }
            while (!behind.isEmpty()) {
                int vertex = behind.removeLast();
                if (!look(vertex, max, againstAll || game.isMax(vertex) == max)) {
                    continue;
                }
                switched = true;
                for (int i = predecessors.first(vertex), end = predecessors.end(vertex); i < end; i++) {
                    int source = predecessors.source(i);
                    if (!due[source]
                            && looks[source] < LOOKS
                            && (game.isMax(source) == max || moves[source] == predecessors.edge(i))) {
                        due[source] = true;
                        if (forwards ? source <= front : source >= front) {
                            behind.add(source);
                        }
                    }
                }
            }
        }
        return switched;
    }

    private boolean look(int vertex, boolean max, boolean mayChoose) {
        budget.tick(game.degree(vertex));
        due[vertex] = false;
        looks[vertex]++;
        int best = moves[vertex];
        if (mayChoose) {
            int sign = game.isMax(vertex) ? 1 : -1;
            for (int edge = game.firstEdge(vertex), end = game.endEdge(vertex); edge < end; edge++) {
                if (edge != moves[vertex] && sign * valuation.compareEdges(edge, best) > 0) {
                    best = edge;
                }
            }
        }
        boolean improved = valuation.adoptIf(max ? 1 : -1, vertex, best);
        if (improved || game.isMax(vertex) != max) {
            // The opponent's move must stay a best one, since only news that comes through it is passed on.
            moves[vertex] = best;
        }
        return improved;
    }
}
