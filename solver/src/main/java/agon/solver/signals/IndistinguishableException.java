package agon.solver.signals;

import agon.solver.core.Player;

/** Two vertices offer a player different actions, though the player may not know which of them the play is at. */
public final class IndistinguishableException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Player player;
    private final int one;
    private final int other;

    IndistinguishableException(Player player, int one, int other) {
        super(player + " cannot tell vertex " + one + " from " + other + ", but has different actions there");
        this.player = player;
        this.one = one;
        this.other = other;
    }

    public Player player() {
        return player;
    }

    public int one() {
        return one;
    }

    public int other() {
        return other;
    }
}
