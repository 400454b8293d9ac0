package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution.Guarantee;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolver;
import java.util.List;
import java.util.stream.IntStream;

/** Finds what a stationary strategy guarantees, by solving the MDP that it leaves to the opponent. */
record Replies(ConcurrentGame game, Stakes stakes, Settings settings, Budget budget) {
    /** Up to this many vertices, exact replies cost next to nothing. */
    private static final int TINY = 50;

    /** Mixes with longer denominators were most likely rounded from irrational ones. */
    private static final int SIMPLE_BITS = 17;

    /** Unless the mixes are known to be optimal, or look it, an exact reply would not make the value exact. */
    Guarantee to(Player player, List<List<Rational>> mixes, boolean optimal) {
        boolean worthExactness = optimal
                || mixes.size() <= TINY
                || mixes.stream()
                        .flatMap(List::stream)
                        .allMatch(share -> share.denominator().bitLength() <= SIMPLE_BITS);
        Objective reach = Objective.reach(ColourFormula.colour(0));
        Measure measure = stakes.isProbability()
                ? new Measure.Probability(stakes.rising ? reach : Objective.not(reach))
                : game.measure();
        StochasticGame left = new StochasticGame(arena(player, mixes), measure, game.maximiser());
        return new Guarantee(
                mixes,
                worthExactness
                        ? StochasticSolver.solve(left, settings, budget)
                        : StochasticSolver.enclose(left, settings, budget));
    }

    private StochasticArena arena(Player player, List<List<Rational>> mixes) {
        ConcurrentArena arena = game.arena();
        StochasticArena cells = arena.cells();
        StochasticArena.Builder builder = StochasticArena.builder();
        // Registered in their order, so that they keep their ids.
        cells.probabilities().forEach(builder::probabilityId);
        if (!stakes.isProbability()) {
            cells.labels().forEach(builder::labelId);
        }
        int hit = stakes.isProbability() ? builder.labelId(Label.ofColours(0)) : 0;
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
            builder.vertex(player.opponent());
            if (stakes.settled.get(vertex)) {
                builder.choice().outcome(vertex, 0, hit);
                continue;
            }
            List<Rational> mix = mixes.get(vertex);
            int[] replies = player == stakes.leader
                    ? IntStream.range(0, arena.actionCount(player.opponent(), vertex))
                            .toArray()
                    : stakes.usable(vertex);
            for (int reply : replies) {
                builder.choice();
                for (int action = 0; action < mix.size(); action++) {
                    if (mix.get(action).signum() > 0) {
                        addOutcomes(builder, arena.cell(vertex, player, action, reply), mix.get(action), hit);
                    }
                }
            }
        }
        return builder.build();
    }

    private void addOutcomes(StochasticArena.Builder builder, int cell, Rational share, int hit) {
        StochasticArena cells = stakes.cells;
        boolean pure = share.isInteger();
        for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
            builder.outcome(
                    cells.target(outcome),
                    pure
                            ? cells.probabilityId(outcome)
                            : builder.probabilityId(share.multiply(cells.probability(outcome))),
                    !stakes.isProbability() ? cells.labelId(outcome) : stakes.ending.get(outcome) ? hit : 0);
        }
    }
}
