package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Verdict;
import java.util.BitSet;
import java.util.Optional;

/** ω-regular objectives: their optimal probabilities, and who wins them surely, almost surely or positively. */
public final class Probabilities {
    private Probabilities() {}

    public static StochasticSolution solve(StochasticGame game, Objective objective, Attempt attempt) {
        ParityProduct product = new ParityProduct(game.arena(), objective, game.maximiser(), attempt.budget());
        ParityGame parity = product.game();
        Valued valued = product.seeker()
                .map(seeker -> Reachability.solve(
                        parity.graph(),
                        Choices.all(parity.arena()),
                        seeker,
                        product.sink(seeker),
                        game.maximiser(),
                        attempt))
                .orElseGet(() -> new ParityValues(parity, attempt).solve());
        Strategy both = product.strategy(valued.moves());
        Certificate certificate = new Certificate(valued.lower(), valued.upper(), null, null, product);
        return new StochasticSolution(game.arena().vertexCount(), both, both, certificate, attempt.name());
    }

    public static Verdict winners(StochasticArena arena, Objective objective, Certainty certainty, Budget budget) {
        ParityProduct product = new ParityProduct(arena, objective, Player.EVE, budget);
        ParityGame game = product.game();
        Player certain = certainty == Certainty.POSITIVELY ? Player.ADAM : Player.EVE;
        Optional<Player> seeker = product.seeker();
        Region region;
        Strategy luck = null;
        if (certainty == Certainty.SURELY) {
            Gadgets gadgets = new Gadgets(game, certain, true);
            region = gadgets.region();
            luck = product.luck(gadgets.outcomes());
        } else if (seeker.isPresent()) {
            region = almostSure(game.graph(), certain, seeker.get(), product.sink(seeker.get()));
        } else {
            region = game.almostSure(certain);
        }
        int n = arena.vertexCount();
        BitSet won = region.vertices().get(0, n);
        Strategy both = product.strategy(region.moves());
        return new Verdict(
                new Solution(n, certain == Player.EVE ? won : Choices.complement(won, n), both, both),
                Optional.ofNullable(luck),
                seeker.isPresent()
                        ? "attractors"
                        : certainty != Certainty.SURELY && isMdp(arena) ? "end-components" : "parity-reduction");
    }

    private static boolean isMdp(StochasticArena arena) {
        return !Choices.decides(arena, Player.EVE) || !Choices.decides(arena, Player.ADAM);
    }

    private static Region almostSure(Attractors graph, Player player, Player seeker, BitSet target) {
        BitSet all = Choices.all(graph.arena());
        int[] moves = Choices.first(graph.arena(), all);
        if (player == seeker) {
            return new Region(graph.almostSure(player, target, new BitSet(), all, moves), moves);
        }
        BitSet unsafe = graph.positive(seeker, target, new BitSet(), all, moves);
        BitSet safe = Choices.complement(unsafe, moves.length);
        graph.avoid(player, safe, unsafe, all, moves);
        return new Region(safe, moves);
    }
}
