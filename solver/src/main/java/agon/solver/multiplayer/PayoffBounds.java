package agon.solver.multiplayer;

/** The payoff vectors in which some players win and some others lose. The rest may do either. */
public record PayoffBounds(PlayerSet winners, PlayerSet losers) {
    public static final PayoffBounds ANY = new PayoffBounds(PlayerSet.NONE, PlayerSet.NONE);

    public PayoffBounds {
        if (!winners.intersection(losers).isEmpty()) {
            throw new IllegalArgumentException("a player cannot both win and lose");
        }
    }

    public static PayoffBounds exactly(PlayerSet winners, PlayerSet players) {
        return new PayoffBounds(winners, players.minus(winners));
    }

    /** The players whose payoff is fixed. */
    public PlayerSet bound() {
        return winners.union(losers);
    }

    public PayoffBounds with(int player, boolean wins) {
        return wins ? new PayoffBounds(winners.with(player), losers) : new PayoffBounds(winners, losers.with(player));
    }

    /** Whether a play with exactly these winners is within the bounds. */
    public boolean admits(PlayerSet actualWinners) {
        return actualWinners.intersection(bound()).equals(winners);
    }
}
