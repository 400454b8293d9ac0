package agon.solver.check.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Confirms the regions that a stationary solution relies on, and builds the MDP that each of its strategies leaves. */
public final class MixCheck {
    private static final Label HIT = Label.ofColours(0);

    private final ConcurrentGame game;
    private final ConcurrentArena arena;
    private final StochasticArena cells;
    private final Budget budget;
    private final BitSet marked = new BitSet();

    /** Of value 1, or of infinite cost. A play stays there in the MDPs. */
    private final BitSet decided = new BitSet();

    private final Measure measure;

    public MixCheck(ConcurrentGame game, Map<Confidence, Region> regions, Budget budget) {
        this.game = game;
        this.budget = budget;
        arena = game.arena();
        cells = arena.cells();
        if (game.measure() instanceof Measure.Probability probability) {
            Pursuit pursuit = Pursuit.of(probability.objective(), game.maximiser())
                    .filter(found -> !found.recurring())
                    .orElseThrow(() -> new VerificationException("the objective is neither reachability nor safety"));
            marked.or(pursuit.outcomes(cells));
            confirmed(regions, pursuit.seeker(), Confidence.POSITIVE);
            confirmed(regions, pursuit.seeker(), Confidence.ALMOST_SURE);
            Region valueOne = confirmed(regions, pursuit.seeker(), Confidence.LIMIT_SURE);
            IntStream.range(0, arena.vertexCount()).filter(valueOne::contains).forEach(decided::set);
            ColourFormula hit = ColourFormula.colour(0);
            measure = new Measure.Probability(
                    pursuit.seeker() == game.maximiser() ? Objective.reach(hit) : Objective.avoid(hit));
            return;
        }
        measure = game.measure();
        if (measure instanceof Measure.Cost cost) {
            Player payer = game.maximiser().opponent();
            marked.or(new Pursuit(payer, cost.target().edges(), false).outcomes(cells));
            cost.target().vertices().stream()
                    .forEach(vertex -> marked.set(arena.firstEdge(vertex), arena.endEdge(vertex)));
            Region finite = confirmed(regions, payer, Confidence.ALMOST_SURE);
            IntStream.range(0, arena.vertexCount())
                    .filter(vertex -> !finite.contains(vertex))
                    .forEach(decided::set);
        }
    }

    private Region confirmed(Map<Confidence, Region> regions, Player seeker, Confidence confidence) {
        Region region = regions.get(confidence);
        if (region == null) {
            throw new VerificationException("a region is missing");
        }
        new RegionCheck(arena, marked, false, region, budget).verify(seeker, confidence);
        return region;
    }

    static void requireMix(List<Rational> mix, int actions) {
        Rational total = Rational.ZERO;
        for (Rational share : mix) {
            if (share.signum() < 0) {
                throw new VerificationException("a mix has a negative probability");
            }
            total = share.signum() == 0 ? total : total.add(share);
        }
        if (mix.size() != actions || !total.equals(Rational.ONE)) {
            throw new VerificationException("a mix is no distribution over the player's actions");
        }
    }

    /** The opponent's choices and their outcomes keep the order that they have in the arena. */
    public StochasticGame leftBy(Player player, List<List<Rational>> mixes) {
        boolean relabelled = measure instanceof Measure.Probability;
        StochasticArena.Builder mdp = StochasticArena.builder();
        int[] chances =
                cells.probabilities().stream().mapToInt(mdp::probabilityId).toArray();
        int[] labels = relabelled
                ? new int[] {0, mdp.labelId(HIT)}
                : cells.labels().stream().mapToInt(mdp::labelId).toArray();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
            List<Rational> mix = mixes.get(vertex);
            requireMix(mix, arena.actionCount(player, vertex));
            mdp.vertex(player.opponent());
            if (decided.get(vertex)) {
                mdp.choice().outcome(vertex, Rational.ONE, relabelled ? HIT : Label.EMPTY);
                continue;
            }
            for (int reply = 0; reply < arena.actionCount(player.opponent(), vertex); reply++) {
                if (measure instanceof Measure.Cost && player == game.maximiser() && risksInfinity(vertex, reply)) {
                    continue;
                }
                mdp.choice();
                for (int action = 0; action < mix.size(); action++) {
                    Rational share = mix.get(action);
                    int cell = arena.cell(vertex, player, action, reply);
                    for (int o = cells.firstOutcome(cell); share.signum() > 0 && o < cells.endOutcome(cell); o++) {
                        mdp.outcome(
                                cells.target(o),
                                share.isInteger()
                                        ? chances[cells.probabilityId(o)]
                                        : mdp.probabilityId(cells.probability(o).multiply(share)),
                                labels[relabelled ? (marked.get(o) ? 1 : 0) : cells.labelId(o)]);
                    }
                }
            }
        }
        return new StochasticGame(mdp.build(), measure, game.maximiser());
    }

    /** The maximiser rules out such an action at no loss, by giving every action of its own a tiny probability. */
    private boolean risksInfinity(int vertex, int reply) {
        return IntStream.range(0, arena.actionCount(game.maximiser(), vertex))
                .map(action -> arena.cell(vertex, game.maximiser(), action, reply))
                .anyMatch(cell -> IntStream.range(cells.firstOutcome(cell), cells.endOutcome(cell))
                        .anyMatch(outcome -> !marked.get(outcome) && decided.get(cells.target(outcome))));
    }
}
