package agon.solver.pushdown;

import agon.solver.core.Player;

/** The winner of every configuration, and for each player one strategy that wins from all of theirs. */
public record PushdownSolution(WinningRegion region, PushdownStrategy eve, PushdownStrategy adam, String algorithm) {
    public Player winner(Configuration configuration) {
        return region.winner(configuration);
    }

    public PushdownStrategy strategy(Player player) {
        return player == Player.EVE ? eve : adam;
    }
}
