package agon.solver.bidding.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import java.util.BitSet;

/** Richman thresholds are the probabilities that Eve loses when a fair coin says who moves (16-thm:RTreach). */
final class RandomTurns {
    private static final Rational HALF = Rational.of(1, 2);
    private static final int LOST = 0;

    private RandomTurns() {}

    /** Takes the thresholds of the bottom components, each 0 or 1, and sets the others. */
    static void reachability(Parts parts, Shares shares, Budget budget) {
        Graph graph = parts.graph;
        int n = graph.vertexCount();
        StochasticArena.Builder game = StochasticArena.builder();
        BitSet contested = new BitSet();
        int next = n;
        for (int position = 0; position < n; position++) {
            budget.tick();
            game.chanceVertex().choice();
            int first = graph.firstEdge(position);
            int last = graph.endEdge(position) - 1;
            if (parts.isBottom(parts.of(position))) {
                boolean lost = shares.needs(Player.EVE, position).signum() > 0;
                game.outcome(position, Rational.ONE, lost ? Label.ofColours(LOST) : Label.EMPTY);
            } else if (last - first < 2) {
                // Of two edges, each player takes one.
                game.outcome(graph.target(first), HALF).outcome(graph.target(last), HALF);
            } else {
                contested.set(position);
                game.outcome(next, HALF).outcome(next + 1, HALF);
                next += 2;
            }
        }
        for (int position = contested.nextSetBit(0); position >= 0; position = contested.nextSetBit(position + 1)) {
            for (Player player : Player.values()) {
                game.vertex(player);
                for (int edge = graph.firstEdge(position); edge < graph.endEdge(position); edge++) {
                    budget.tick();
                    game.choice().outcome(graph.target(edge), Rational.ONE);
                }
            }
            budget.checkSize("the random-turn game", game.vertexCount(), game.edgeCount());
        }
        Measure losing = new Measure.Probability(Objective.reach(ColourFormula.colour(LOST)));
        StochasticSolution solution = StochasticSolver.solve(
                new StochasticGame(game.build(), losing, Player.ADAM), Settings.DEFAULT.exactly(), budget);
        for (int position = 0; position < n; position++) {
            budget.tick(256);
            shares.set(position, solution.value(position));
        }
    }
}
