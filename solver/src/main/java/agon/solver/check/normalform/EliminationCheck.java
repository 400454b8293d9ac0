package agon.solver.check.normalform;

import static agon.solver.check.normalform.NormalFormCheck.require;

import agon.solver.core.Budget;
import agon.solver.normalform.Dominance;
import agon.solver.normalform.NormalFormGame;
import agon.solver.normalform.Removal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks all rounds of an elimination at once. Each choice of the other players has a last round in which it is there. So
 * has the claim that one strategy somewhere beats another, and those two rounds tell when one dominates the other.
 */
final class EliminationCheck {
    private static final int FOR_EVER = Integer.MAX_VALUE;

    private final NormalFormGame game;
    private final Dominance dominance;
    private final List<Removal> removals;
    private final Budget budget;
    /** By player and strategy. */
    private final int[][] lastRound;

    EliminationCheck(NormalFormGame game, Dominance dominance, List<Removal> removals, Budget budget) {
        this.game = game;
        this.dominance = dominance;
        this.removals = removals;
        this.budget = budget;
        lastRound = new int[game.playerCount()][];
        for (int player = 0; player < lastRound.length; player++) {
            lastRound[player] = new int[game.strategyCount(player)];
            Arrays.fill(lastRound[player], FOR_EVER);
        }
        for (Removal removal : removals) {
            require(
                    removal.round() > 0 && lastRound[removal.player()][removal.strategy()] == FOR_EVER,
                    "a strategy is removed twice, or before the first round");
            lastRound[removal.player()][removal.strategy()] = removal.round();
        }
    }

    void verify() {
        for (int player = 0; player < lastRound.length; player++) {
            if (game.strategyCount(player) > 1) {
                verify(player);
            }
        }
        for (int[] rounds : lastRound) {
            require(Arrays.stream(rounds).anyMatch(round -> round == FOR_EVER), "a player has no strategy left");
        }
    }

    private void verify(int player) {
        // The last round in the high half and the profile in the low half, so that the longest-lived come last.
        long[] others = game.opposingProfiles(player)
                .mapToLong(profile -> (long) lastRoundOfOthers(profile, player) << 32 | profile)
                .sorted()
                .toArray();
        int[] rounds = lastRound[player];
        for (Removal removal : removals) {
            if (removal.player() == player) {
                int round = removal.round();
                require(
                        rounds[removal.by()] >= round
                                && dominatesWithin(player, removal.by(), removal.strategy(), round, round, others),
                        "a strategy is removed by one that does not dominate it");
            }
        }
        for (int strategy :
                IntStream.range(0, rounds.length).filter(s -> rounds[s] > 1).toArray()) {
            for (int rival = 0; rival < rounds.length; rival++) {
                int until = Math.min(rounds[strategy] - 1, rounds[rival]);
                require(
                        rival == strategy || !dominatesWithin(player, rival, strategy, 1, until, others),
                        "a strategy stays although it is dominated");
            }
        }
    }

    private int lastRoundOfOthers(int profile, int player) {
        int last = FOR_EVER;
        for (int other = 0; other < lastRound.length; other++) {
            budget.tick();
            last = other == player ? last : Math.min(last, lastRound[other][game.strategy(profile, other)]);
        }
        return last;
    }

    private boolean dominatesWithin(int player, int rival, int strategy, int from, int until, long[] others) {
        int resists = lastRoundAhead(player, strategy, rival, dominance == Dominance.STRICT ? 0 : 1, others);
        int earliest = Math.max(from, Math.min(resists, FOR_EVER - 1) + 1);
        return earliest <= until && earliest <= lastRoundAhead(player, rival, strategy, 1, others);
    }

    /** The last round in which comparing the one's payoff with the other's somewhere gives at least this sign; or 0. */
    private int lastRoundAhead(int player, int one, int other, int sign, long[] others) {
        for (int i = others.length - 1; i >= 0; i--) {
            budget.tick();
            int profile = (int) others[i];
            if (game.payoff(game.deviation(profile, player, one), player)
                            .compareTo(game.payoff(game.deviation(profile, player, other), player))
                    >= sign) {
                return (int) (others[i] >> 32);
            }
        }
        return 0;
    }
}
