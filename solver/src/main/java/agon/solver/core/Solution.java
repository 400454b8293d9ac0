package agon.solver.core;

import java.util.BitSet;

/** The solution of a win-or-lose game: both regions, and for each player one strategy that wins in all of theirs. */
public final class Solution {
    private final int vertexCount;
    private final BitSet eveWins;
    private final Strategy eve;
    private final Strategy adam;

    public Solution(int vertexCount, BitSet eveWins, Strategy eve, Strategy adam) {
        this.vertexCount = vertexCount;
        this.eveWins = (BitSet) eveWins.clone();
        this.eve = eve;
        this.adam = adam;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public Player winner(int vertex) {
        return eveWins.get(vertex) ? Player.EVE : Player.ADAM;
    }

    public BitSet region(Player player) {
        BitSet region = (BitSet) eveWins.clone();
        if (player == Player.ADAM) {
            region.flip(0, vertexCount);
        }
        return region;
    }

    public Strategy strategy(Player player) {
        return player == Player.EVE ? eve : adam;
    }

    public Solution withStrategy(Player player, Strategy strategy) {
        return player == Player.EVE
                ? new Solution(vertexCount, eveWins, strategy, adam)
                : new Solution(vertexCount, eveWins, eve, strategy);
    }
}
