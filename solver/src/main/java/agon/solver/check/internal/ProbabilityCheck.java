package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import agon.solver.stochastic.Verdict;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Checks claims about ω-regular objectives. Almost every play ends up in an end component, and goes round all of it. So
 * a bound holds if no choice lowers it on average, and it promises nothing in the end components that the opponent wins.
 */
public final class ProbabilityCheck {
    private ProbabilityCheck() {}

    public static void bounds(Claim claim, Objective objective, Budget budget) {
        StochasticArena arena = claim.arena();
        Certificate.Phases phases = claim.solution().certificate().phases();
        int sign = claim.sign();
        int worst = sign > 0 ? 0 : 1;
        IntBinaryOperator index = (vertex, phase) -> {
            int found = phase == 0 ? vertex : phases.index(vertex, phase);
            if (found < 0 || found >= claim.bounds().size()) {
                throw claim.fault(vertex, "a play gets here, but there is no bound");
            }
            return found;
        };
        RandomPlays plays = new RandomPlays(
                arena,
                objective,
                claim.player(),
                sign > 0,
                claim.strategy(),
                new RandomPlays.Draw.Chance(),
                phases,
                budget);
        BitSet everywhere = new BitSet();
        everywhere.set(0, arena.vertexCount());
        Mdp mdp = plays.explore(
                everywhere,
                (vertex, phase) -> sign * Drift.compare(claim.bounds(), index.applyAsInt(vertex, phase), worst) > 0);
        Valuation bounds = Drift.select(claim.bounds(), mdp.vertexCount(), node -> switch (node) {
            case RandomPlays.WON -> -2 + worst;
            case RandomPlays.LOST -> -1 - worst;
            default -> index.applyAsInt(plays.vertex(node), plays.phase(node));
        });
        Drift drift = new Drift(arena, label -> Rational.ZERO, Rational.ONE);
        for (int node = RandomPlays.LOST + 1; node < mdp.vertexCount(); node++) {
            budget.tick();
            if (Drift.compare(bounds, node, 0) < 0 || Drift.compare(bounds, node, 1) > 0) {
                throw claim.fault(plays.vertex(node), "it is no probability");
            }
            for (int choice = mdp.firstChoice(node); choice < mdp.firstChoice(node + 1); choice++) {
                if (sign * drift.sign(mdp, node, choice, bounds) < 0) {
                    throw claim.fault(plays.vertex(node), "a choice there is worth less to " + claim.player());
                }
            }
        }
        int losing = plays.losingComponents().nextSetBit(0);
        if (losing >= 0) {
            throw claim.fault(plays.vertex(losing), "the opponent can stay there and win");
        }
    }

    /** Confirms that the player wins all of his or her region. */
    public static void region(
            StochasticArena arena,
            Objective objective,
            Certainty certainty,
            Verdict verdict,
            Player player,
            Budget budget) {
        RandomPlays.Draw draw = new RandomPlays.Draw.Chance();
        if (certainty == Certainty.SURELY) {
            draw = player == Player.ADAM && verdict.luck().isPresent()
                    ? new RandomPlays.Draw.Luck(verdict.luck().get())
                    : new RandomPlays.Draw.Opponent();
        }
        RandomPlays plays = new RandomPlays(
                arena,
                objective,
                player,
                player == Player.EVE,
                verdict.solution().strategy(player),
                draw,
                Certificate.Phases.NONE,
                budget);
        BitSet region = verdict.solution().region(player);
        Mdp mdp = plays.explore(region, (vertex, phase) -> true);
        BitSet losing = plays.losingComponents();
        if (certainty == Certainty.SURELY || (certainty == Certainty.ALMOST_SURELY) == (player == Player.EVE)) {
            if (!losing.isEmpty()
                    || IntStream.range(0, mdp.edgeCount()).anyMatch(o -> mdp.target(o) == RandomPlays.LOST)) {
                throw new VerificationException(player + "'s strategy can lose from " + player + "'s region");
            }
            return;
        }
        losing.set(RandomPlays.LOST);
        BitSet hopeless = mdp.almostSurelyReaching(losing);
        region.stream()
                .filter(vertex -> hopeless.get(plays.start(vertex)))
                .findFirst()
                .ifPresent(vertex -> {
                    throw new VerificationException(
                            player + "'s strategy can be beaten almost surely from vertex " + vertex);
                });
    }
}
